package org.vmtck.play.wire;

import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Printable;
import org.vmtck.spec.Edition;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Protocol;

/** Reads the reply to {@code hello}. */
final class Hello {
    private Hello() {}

    static void checkMachine(Data.Fields reply, String machine, String stderr) {
        if (reply.map().get("machine") instanceof Data.Text own && !own.value().equals(machine)) {
            String name = Printable.shorten(own.value(), 40);
            throw new AdapterUnusable(
                    "the adapter is for " + name + ", but this run is for " + machine + "; give --machine " + name,
                    stderr);
        }
    }

    static Greeting read(Data.Fields reply, String stderr) {
        for (String refusal : List.of(Protocol.CRASHED, Protocol.UNSUPPORTED, Protocol.FAULT)) {
            Optional<String> why = Protocol.said(reply, refusal);
            if (why.isPresent()) {
                throw new AdapterUnusable("the adapter refused hello: " + why.get(), stderr);
            }
        }
        Data protocol = reply.find("protocol").orElse(Data.NULL);
        if (!protocol.equals(new Data.Int(Protocol.VERSION))) {
            throw new AdapterUnusable(
                    "the reply to hello must hold \"protocol\": " + Protocol.VERSION + ", but "
                            + (reply.has("protocol") ? "holds " + YamlText.flow(protocol, 40) : "has no protocol"),
                    stderr);
        }
        try {
            Greeting greeting = Greeting.from(Reading.ofWire("").read(Greeting.SHAPE, reply.without(Edition.KEY)));
            return new Greeting(
                    Printable.shorten(greeting.name(), 200),
                    Printable.shorten(greeting.version(), 200),
                    greeting.features(),
                    Printable.shorten(edition(reply), 200));
        } catch (BadInput bad) {
            throw new AdapterUnusable("the reply to hello is malformed: " + bad.getMessage(), stderr);
        }
    }

    /** An edition's name looks like a number, so a number is taken for one. */
    private static String edition(Data.Fields reply) {
        Data given = reply.find(Edition.KEY).orElse(Data.NULL);
        if (given instanceof Data.Int || given instanceof Data.Decimal) {
            return YamlText.flow(given, 40);
        }
        return given instanceof Data.Text text ? text.value() : "";
    }
}
