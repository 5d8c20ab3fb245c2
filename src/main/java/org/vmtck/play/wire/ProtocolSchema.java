package org.vmtck.play.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.JsonSchema;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.spec.Command;
import org.vmtck.spec.Edition;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;

/** The JSON Schema of one line of a machine's protocol. A reply does not name its command, so each has a definition. */
public final class ProtocolSchema {
    private static final Field ID = Field.required("id", Shape.COUNT);
    private static final Field VERSION =
            Field.required("protocol", new Shape.Whole(Protocol.VERSION, Protocol.VERSION));

    private ProtocolSchema() {}

    public static Data.Fields of(Machine machine) {
        List<Command> commands = new ArrayList<>();
        Shape.Struct greeting = new Shape.Struct(Stream.concat(
                        Stream.of(VERSION, Field.optional("machine", Shape.TEXT)), Greeting.SHAPE.fields().stream())
                .toArray(Field[]::new));
        commands.add(new Command(
                "hello",
                "",
                new Shape.Struct(
                        VERSION, Field.required("machine", Shape.TEXT), Field.optional(Edition.KEY, Shape.TEXT)),
                greeting));
        commands.add(Protocol.BEGIN);
        commands.addAll(machine.protocol().commands());

        JsonSchema schema = new JsonSchema();
        Data.Fields id = Data.field("id", schema.of(ID.shape(), Reading.Mode.WIRE));
        Data.Fields anyReply = id.with(Protocol.FAULT, schema.define("fault", () -> fault(schema, machine.protocol())))
                .with(Protocol.UNSUPPORTED, JsonSchema.type("string"))
                .with(Protocol.CRASHED, JsonSchema.type("string"));
        List<Data.Fields> requests = new ArrayList<>();
        List<Data.Fields> replies = new ArrayList<>();
        for (Command command : commands) {
            Data.Fields heading = id.with("do", Data.field("const", command.name()));
            requests.add(schema.define(
                    "request." + command.name(),
                    () -> schema.object(command.arguments(), Reading.Mode.WIRE, heading, "id", "do")));
            replies.add(schema.define(
                    "reply." + command.name(),
                    () -> schema.object(command.reply(), Reading.Mode.WIRE, anyReply, "id")));
        }
        Data.Fields request = schema.define("request", () -> JsonSchema.anyOf(requests));
        Data.Fields reply = schema.define(
                "reply",
                () -> JsonSchema.anyOf(replies).with("not", Data.field("required", Data.texts(List.of("do")))));
        return schema.document(
                "One line of vmtck protocol " + Protocol.VERSION + " for " + machine.title(),
                JsonSchema.anyOf(List.of(request, reply)));
    }

    private static Data.Fields fault(JsonSchema schema, Protocol protocol) {
        return schema.of(
                new Shape.Struct(
                        Field.optional("class", new Shape.Word("fault class", protocol.faultClasses())),
                        Field.optional("message", Shape.TEXT)),
                Reading.Mode.WIRE);
    }
}
