package org.vmtck.spec.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Function;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.BadInput;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.VendorClass;

/** A Java adapter for a machine in a folder, which has no interface of its own: a function from a request's JSON to its reply's. */
final class LineSession implements Implementation.Session {

    private final Machine machine;
    private final Function<String, ?> adapter;

    LineSession(Machine machine, Function<String, ?> adapter) {
        this.machine = machine;
        this.adapter = adapter;
    }

    @SuppressWarnings("unchecked") // one that takes no String fails at its first call, as a crash
    static Class<Function<String, ?>> type() {
        return (Class<Function<String, ?>>) (Class<?>) Function.class;
    }

    @Override
    public Greeting greeting() {
        Data.Fields reply = answer("hello", machine.heading().with("protocol", Protocol.VERSION));
        return Greeting.from(Reading.ofWire("").read(Greeting.SHAPE, reply));
    }

    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        String request = new String(Json.line(Data.field("do", command).withAll(arguments)), UTF_8);
        Data reply = Json.read(String.valueOf(adapter.apply(request.strip())).getBytes(UTF_8));
        if (!(reply instanceof Data.Fields fields)) {
            throw new BadInput("a reply is a JSON object, but this one is " + YamlText.flow(reply, 80));
        }
        return fields;
    }

    @Override
    public void close() {
        VendorClass.close(adapter);
    }
}
