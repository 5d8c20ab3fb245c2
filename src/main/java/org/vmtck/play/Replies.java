package org.vmtck.play;

import java.util.HashMap;
import java.util.Map;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.spec.Command;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Protocol;

/** Brings the replies of one implementation to canonical form. */
public final class Replies {
    private final Greeting greeting;
    private final Map<String, Shape.Struct> shapes = new HashMap<>();
    private final Reading reading = Reading.ofWire("");

    public Replies(Greeting greeting) {
        this.greeting = greeting;
    }

    /** Throws {@link BadInput} for an undecodable value. Fields of features that are not declared are ignored. */
    public Data.Fields decode(Command command, Data.Fields reply) {
        Data.Fields decoded =
                reading.read(shapes.computeIfAbsent(command.name(), unused -> declared(command.reply())), reply);
        Data fault = reply.find(Protocol.FAULT).orElse(Data.NULL);
        if (fault instanceof Data.Null) {
            return decoded;
        }
        Data.Fields read =
                reading.read(Protocol.FAULT_SHAPE, fault instanceof Data.Text ? Data.field("message", fault) : fault);
        return Data.field(Protocol.FAULT, read).withAll(decoded);
    }

    boolean serves(Field field) {
        return field.feature().map(greeting.features()::contains).orElse(true);
    }

    private Shape.Struct declared(Shape.Struct reply) {
        return new Shape.Struct(reply.fields().stream().filter(this::serves).toList(), reply.finisher());
    }
}
