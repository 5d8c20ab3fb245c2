package org.vmtck.spec.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.JsonSchema;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.spec.Command;
import org.vmtck.spec.Edition;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;

/** The JSON Schema of a machine's suites, for editors. */
public final class SuiteSchema {
    private SuiteSchema() {}

    public static Data.Fields of(Machine machine) {
        JsonSchema schema = new JsonSchema();
        Protocol protocol = machine.protocol();
        Function<Command, Data.Fields> expect = command -> Data.field(
                CaseReader.EXPECT,
                schema.define(
                        "expect." + command.name(),
                        () -> schema.of(protocol.expectation(command), Reading.Mode.EXPECTATION)));
        List<Data.Fields> steps = new ArrayList<>();
        for (Command command : Stream.concat(protocol.commands().stream(), Stream.of(Protocol.BEGIN))
                .toList()) {
            steps.add(schema.object(
                    command.arguments(),
                    Reading.Mode.SUITE,
                    Data.field("do", Data.field("const", command.name())).withAll(expect.apply(command)),
                    "do"));
        }

        Data.Fields filledIn = JsonSchema.type("string").with("pattern", "<.+>");
        steps.add(filledIn);
        steps.add(JsonSchema.type("object")
                .with("properties", Data.field("do", filledIn))
                .with("required", Data.texts(List.of("do"))));

        Data.Fields heading = schema.object(
                        CaseReader.HEADING,
                        Reading.Mode.SUITE,
                        Data.field(
                                Table.KEY,
                                JsonSchema.arrayOf(JsonSchema.type("array")).with("minItems", 2)))
                .fields("properties");
        Data.Fields edition = Data.field("type", Data.texts(List.of("string", "number", "null")));
        boolean hasEditions = !machine.edition().all().isEmpty();
        heading = hasEditions ? heading.with(Edition.FROM, edition).with(Edition.UNTIL, edition) : heading;
        Command first = protocol.commands().get(0);
        Data.Fields shortForm = schema.object(
                first.arguments(), Reading.Mode.SUITE, heading.withAll(expect.apply(first)), "name", CaseReader.EXPECT);
        Data.Fields longForm = schema.object(
                new Shape.Struct(),
                Reading.Mode.SUITE,
                heading.with(CaseReader.STEPS, JsonSchema.arrayOf(JsonSchema.anyOf(steps))),
                "name",
                CaseReader.STEPS);
        Data.Fields top = Data.field("machine", Data.field("const", machine.name()))
                .with("define", Data.Fields.NONE)
                .with("cases", JsonSchema.arrayOf(JsonSchema.anyOf(List.of(shortForm, longForm))));
        return schema.document(
                "A vmtck suite for " + machine.title(),
                schema.object(
                        new Shape.Struct(),
                        Reading.Mode.SUITE,
                        hasEditions ? top.with(Edition.KEY, edition) : top,
                        "cases"));
    }
}
