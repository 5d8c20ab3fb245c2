package org.vmtck.machines.telltale.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Suggestion;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.spec.suite.AssemblyLine;
import org.vmtck.spec.suite.Symbols;

/** Assembly text to instructions. Operands are the document's fields in order, and their shapes do the rest. */
final class Assembler {
    private static final List<Form> FORMS = Form.variants(Instr.class).toList();

    private final Reading reading;
    private final Symbols labels;

    private Assembler(Reading reading) {
        this.reading = reading;
        this.labels = new Symbols("label", reading);
    }

    /** A list of instructions, which a suite may give as text. A case learns from it which opcodes it holds. */
    static Shape around(Shape list) {
        return new Shape.Converted(list, List.of("string"), new Shape.Converter() {
            @Override
            public Optional<Data> before(Data given, Reading reading) {
                return given instanceof Data.Text text && reading.mode() != Reading.Mode.WIRE
                        ? assemble(text, reading)
                        : Optional.of(given);
            }

            @Override
            public Data after(Data read, Reading reading) {
                ((Data.Items) read)
                        .items().stream()
                                .filter(instr -> !Matchers.isMatcher(instr))
                                .forEach(instr -> reading.needs().opcodes().add(Form.tagOf(instr)));
                return read;
            }
        });
    }

    private static Optional<Data> assemble(Data.Text text, Reading reading) {
        int before = reading.mistakeCount();
        Assembler assembler = new Assembler(reading);
        List<AssemblyLine> lines = new ArrayList<>();
        AssemblyLine.forEach(
                text, reading, (label, number) -> assembler.labels.define(label, lines.size(), number), lines::add);
        Data program = Data.items(lines, assembler::instruction);
        return reading.mistakeCount() == before ? Optional.of(program) : Optional.empty();
    }

    private Data instruction(AssemblyLine line) {
        Optional<Form> found = FORMS.stream()
                .filter(form -> form.tag().equalsIgnoreCase(line.word()))
                .findAny();
        if (found.isEmpty()) {
            reading.mistake(
                    line.number(),
                    Suggestion.unknown(
                            "instruction",
                            line.word(),
                            FORMS.stream().map(Form::tag).toList()));
            return Data.NULL;
        }
        Form form = found.get();
        if (!line.takes(form.type() == Instr.Invoke.class ? 1 : form.keys().size(), form.keys(), reading)
                || form.kind() == Form.Kind.UNIT) {
            return new Data.Text(form.tag());
        }
        Data.Fields fields = form.type() == Instr.Invoke.class
                ? Data.field("action", Data.NULL).with("dst", Data.NULL)
                : Data.Fields.NONE;
        for (int i = 0; i < line.operands().size(); i++) {
            fields = fields.with(
                    form.keys().get(i),
                    operand(
                            form.tag() + " " + form.keys().get(i),
                            line.operands().get(i),
                            fields));
        }
        return Data.field(form.tag(), fields);
    }

    private Data operand(String field, Data given, Data.Fields earlier) {
        return switch (field) {
            case "Jump target", "Spawn target" -> labels.resolve(given);
            case "Choose table" -> table(given);
            case "Invoke action" ->
                reading.origin(given).style() == Origins.Style.PLAIN ? Shorthand.register(given, reading) : given;
            case "Open handlers" ->
                given.equals(new Data.Text("all")) && earlier.get("roles") instanceof Data.Items roles
                        ? everyPair(roles.items())
                        : given;
            default -> given;
        };
    }

    private Data table(Data given) {
        if (given instanceof Data.Fields arms) {
            return Data.items(
                    arms.map().entrySet(),
                    arm -> Data.items(new Data.Text(arm.getKey()), labels.resolve(arm.getValue())));
        }
        return given instanceof Data.Items arms
                ? Data.items(
                        arms.items(),
                        arm -> arm instanceof Data.Items pair && pair.items().size() == 2
                                ? Data.items(
                                        pair.items().get(0),
                                        labels.resolve(pair.items().get(1)))
                                : arm)
                : given;
    }

    private Data everyPair(List<Data> roles) {
        if (roles.size() > Notation.MAX_NESTING) {
            return reading.refuse(roles.get(0), "no more than " + Notation.MAX_NESTING + " roles beside 'all'");
        }
        return new Data.Items(roles.stream()
                .flatMap(from -> roles.stream().<Data>map(to -> Data.items(Data.items(from, to), new Data.Text("h"))))
                .toList());
    }
}
