package org.vmtck.play.wire;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Suggestion;
import org.vmtck.spec.Command;
import org.vmtck.spec.Edition;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;

/** Puts an implementation behind the protocol. */
public final class Server {
    private static final Shape.Struct HEADING =
            new Shape.Struct(Field.optional("machine", Shape.TEXT), Field.optional(Edition.KEY, Shape.TEXT));

    private final Function<Data.Fields, Machine> machines;
    private final Function<Machine, Implementation> implementations;
    private @Nullable Served served;

    private record Served(Protocol protocol, Responder responder) {}

    /** {@code machines} finds the machine from the fields of the greeting that name it and its edition. */
    public Server(Function<Data.Fields, Machine> machines, Function<Machine, Implementation> implementations) {
        this.machines = machines;
        this.implementations = implementations;
    }

    /** Answers until the input ends. A request that cannot be read is answered too, with why. */
    public void serve(InputStream in, OutputStream out) throws IOException {
        Lines lines = new Lines();
        byte[] buffer = new byte[1 << 16];
        for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
            lines.feed(Arrays.copyOf(buffer, count));
            for (Optional<byte[]> line = lines.next(); line.isPresent(); line = lines.next()) {
                answer(line.get(), out);
            }
            if (lines.isOverlong()) {
                throw new BadInput("a request passed " + Lines.LIMIT);
            }
        }
        byte[] last = lines.takePartial();
        if (!Lines.isBlank(last)) {
            answer(last, out);
        }
        if (served != null) {
            served.responder().close();
        }
    }

    /** Answers one request. */
    public void answer(byte[] line, OutputStream out) throws IOException {
        Data id = Data.NULL;
        Data.Fields reply;
        try {
            if (!(Json.read(line) instanceof Data.Fields request)) {
                throw new BadInput("a request is a JSON object");
            }
            id = request.find("id").orElse(Data.NULL);
            reply = answer(request);
        } catch (BadInput bad) {
            reply = Data.field(Protocol.UNSUPPORTED, bad.getMessage());
        }
        Json.writeLine(Data.field("id", id).withAll(reply), out);
        out.flush();
    }

    private Data.Fields answer(Data.Fields request) {
        String name = textOf(request, "do").orElseThrow(() -> new BadInput("a request names its command under \"do\""));
        if (served == null || name.equals("hello")) {
            Machine machine = machines.apply(Reading.ofWire("").read(HEADING, request));
            served = new Served(machine.protocol(), new Responder(implementations.apply(machine)));
        }
        if (name.equals("hello")) {
            return served.responder().hello();
        }
        if (name.equals("begin")) {
            return served.responder().begin();
        }
        Protocol protocol = served.protocol();
        Command command = protocol.command(name)
                .orElseThrow(() -> new BadInput(Suggestion.unknown("command", name, protocol.commandNames())));
        return served.responder().answer(name, Reading.ofWire("").read(command.arguments(), request));
    }

    private static Optional<String> textOf(Data.Fields request, String key) {
        return request.find(key).map(value -> value instanceof Data.Text text ? text.value() : null);
    }
}
