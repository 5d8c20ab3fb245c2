package org.vmtck.machines.telltale.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Suggestion;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.vm.LaterInstr;
import org.vmtck.spec.suite.AssemblyLine;
import org.vmtck.spec.suite.Symbols;

/** Assembly text to instructions. Operands are the document's fields in order, and their shapes do the rest. */
final class Assembler {
    private final Reading reading;
    private final Vocabulary vocabulary;
    private final Symbols labels;
    private final Map<String, Data> commands = new LinkedHashMap<>();

    private Assembler(Reading reading, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.reading = reading;
        this.labels = new Symbols("label", reading);
    }

    /** A list of instructions, which a suite may give as text. A case learns from it which opcodes it holds. */
    static Shape around(Shape list, Vocabulary vocabulary) {
        return new Shape.Converted(list, List.of("string"), new Shape.Converter() {
            @Override
            public Optional<Data> before(Data given, Reading reading) {
                return given instanceof Data.Text text && reading.mode() != Reading.Mode.WIRE
                        ? assemble(text, reading, vocabulary)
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

    private static Optional<Data> assemble(Data.Text text, Reading reading, Vocabulary vocabulary) {
        int before = reading.mistakeCount();
        Assembler assembler = new Assembler(reading, vocabulary);
        List<AssemblyLine> lines = new ArrayList<>();
        AssemblyLine.forEach(
                text, reading, (label, number) -> assembler.labels.define(label, lines.size(), number), lines::add);
        Data program = Data.items(lines, assembler::instruction);
        return reading.mistakeCount() == before ? Optional.of(program) : Optional.empty();
    }

    private Data instruction(AssemblyLine line) {
        return variant(AnyInstr.class, "instruction", line);
    }

    private Data variant(Class<?> sealed, String what, AssemblyLine line) {
        Optional<Form> found = Vocabulary.ALL.variants(sealed).stream()
                .filter(form -> form.tag().equalsIgnoreCase(line.word()))
                .findAny();
        if (found.isEmpty() || !vocabulary.has(found.get().type())) {
            List<String> known =
                    vocabulary.variants(sealed).stream().map(Form::tag).toList();
            reading.mistake(
                    line.number(),
                    found.map(form -> "this edition has no " + form.tag() + "; give --edition 22")
                            .orElseGet(() -> Suggestion.unknown(what, line.word(), known)));
            return Data.NULL;
        }
        Form form = found.get();
        return form.type() == LaterInstr.OperationLifecycle.class ? lifecycle(form, line) : fields(form, line);
    }

    /** Its first operand names a transition, whose fields are the others. */
    private Data lifecycle(Form form, AssemblyLine line) {
        List<Data> operands = line.operands();
        String word = operands.isEmpty() ? "" : YamlText.flow(operands.get(0), 80);
        AssemblyLine rest =
                new AssemblyLine(line.number(), word, operands.stream().skip(1).toList());
        return Data.field(form.tag(), variant(LaterInstr.Transition.class, "transition", rest));
    }

    private Data fields(Form form, AssemblyLine line) {
        List<String> keys = vocabulary.keys(form);
        long least = form.components().stream()
                .filter(each -> each.getType() != Optional.class)
                .count();
        if (!line.takes((int) least, keys, reading) || keys.isEmpty()) {
            return new Data.Text(form.tag());
        }
        Data.Fields fields = Data.Fields.NONE;
        for (int i = 0; i < line.operands().size(); i++) {
            fields = fields.with(
                    keys.get(i),
                    operand(form.tag() + " " + keys.get(i), line.operands().get(i), fields));
        }
        if (form.type() == LaterInstr.DeclareCommand.class) {
            commands.putIfAbsent(fields.text("interface_name", "") + "." + fields.text("operation_name", ""), fields);
        }
        return Data.field(form.tag(), fields);
    }

    private Data operand(String field, Data given, Data.Fields earlier) {
        return switch (field) {
            case "Jump target", "Spawn target", "NominalCommand on_ok", "NominalCommand on_err" ->
                labels.resolve(given);
            case "Begin required_children" ->
                given instanceof Data.Items pcs ? Data.items(pcs.items(), labels::resolve) : given;
            case "NominalCommand declaration" -> given instanceof Data.Text name ? declared(name) : given;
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

    private Data declared(Data.Text name) {
        if (!commands.containsKey(name.value())) {
            reading.mistake(
                    reading.origin(name).line(), Suggestion.unknown("command", name.value(), commands.keySet()));
        }
        return commands.getOrDefault(name.value(), Data.NULL);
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
