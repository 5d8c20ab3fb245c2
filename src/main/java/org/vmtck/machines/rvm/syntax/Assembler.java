package org.vmtck.machines.rvm.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Yaml;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.Suggestion;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.vm.Change;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.spec.suite.AssemblyLine;

/** Assembly text to the fields of a program. The shape of {@code code} then checks those, values included. */
public final class Assembler {
    static final int WINDOW = 16;

    private static final Map<String, Opcode> MNEMONICS = Arrays.stream(Opcode.values())
            .collect(Collectors.toUnmodifiableMap(opcode -> opcode.name().replace("_", ""), opcode -> opcode));
    private static final List<String> DIRECTIVES = List.of(
            ".rule",
            ".tree",
            ".entry",
            ".main",
            ".window",
            ".literals",
            ".builtin",
            ".source",
            ".rego_v0",
            ".metadata");
    private static final List<String> RULE_OPTIONS =
            List.of("default", "result", "registers", "params", "destructuring", "else", "early_exit");

    private final Reading reading;
    private final Dialect dialect;
    private final Operands operands;
    private final Map<String, Data> settings =
            new LinkedHashMap<>(Map.of("dispatch_window_size", new Data.Int(WINDOW)));
    private Data.Fields tree = Data.Fields.NONE;

    private Assembler(Reading reading, Dialect dialect) {
        this.dialect = dialect;
        this.reading = reading;
        this.operands = new Operands(reading);
    }

    /** Empty after a mistake. */
    public static Optional<Data> assemble(Data.Text text, Reading reading, Dialect dialect) {

        int before = reading.mistakeCount();
        Assembler assembler = new Assembler(reading, dialect);
        assembler.lines(text).forEach(assembler::line);
        return reading.mistakeCount() == before ? Optional.of(assembler.program()) : Optional.empty();
    }

    private List<AssemblyLine> lines(Data.Text text) {
        List<AssemblyLine> lines = new ArrayList<>();
        List<AssemblyLine> instructions = new ArrayList<>();
        AssemblyLine.forEach(
                text, reading, (label, at) -> operands.labels.define(label, instructions.size(), at), line -> {
                    lines.add(line);
                    if (!line.isDirective()) {
                        instructions.add(line);
                    } else if (line.word().equalsIgnoreCase(".rule")
                            && !line.operands().isEmpty()) {
                        operands.defineRule(line.operands().get(0));
                    }
                });
        return lines;
    }

    private Data program() {
        Data.Fields program = Data.field("instructions", Data.items())
                .withAll(operands.tables())
                .withAll(new Data.Fields(settings));
        return program.has("rule_tree") || tree.map().isEmpty() ? program : program.with("rule_tree", object(tree));
    }

    private void line(AssemblyLine line) {
        Opcode opcode = MNEMONICS.get(line.word().replace("_", "").toUpperCase(Locale.ROOT));
        if (line.isDirective()) {
            directive(line, line.operands());
        } else if (opcode == null) {
            reading.mistake(
                    line.number(),
                    Suggestion.unknown(
                            "instruction",
                            line.word(),
                            dialect.opcodes().stream().map(Words::camel).toList()));
        } else {
            Data.Fields instruction =
                    Instructions.respelled(Data.field(Words.camel(opcode), instruction(opcode, line)), dialect);
            needs(
                    dialect.has(Instructions.opcodeOf(instruction)) || Dialect.V0_9.has(opcode),
                    line.word(),
                    line.number());
            operands.add("instructions", instruction);
        }
    }

    private Data instruction(Opcode opcode, AssemblyLine line) {
        Optional<Table> table = Table.of(opcode);
        if (table.isEmpty()) {
            return fields(opcode, opcode.operands(), line);
        }
        Optional<Data> raw = line.operands().size() == 1
                ? AssemblyLine.rawIndex(line.operands().get(0))
                : Optional.empty();
        return Data.field(
                "params_index",
                raw.orElseGet(() -> operands.add(
                        table.get().key(), fields(opcode, table.get().fields(), line))));
    }

    private Data fields(Opcode opcode, List<String> names, AssemblyLine line) {
        int least = opcode == Opcode.COMPREHENSION_YIELD ? 1 : names.size();
        Map<String, Data> fields = new LinkedHashMap<>();
        if (line.takes(least, names, reading)) {
            for (int i = 0; i < line.operands().size(); i++) {
                fields.put(
                        names.get(i),
                        operands.of(
                                Operand.of(opcode, names.get(i)),
                                line.operands().get(i),
                                line));
            }
        }
        return new Data.Fields(fields);
    }

    private void directive(AssemblyLine line, List<Data> given) {
        switch (line.word().toLowerCase(Locale.ROOT)) {
            case ".rule" -> ifItTakes(line, 3, "name, type, bodies, options", () -> rule(given));
            case ".tree" -> ifItTakes(line, 1, "value", () -> settings.put("rule_tree", given.get(0)));
            case ".entry" ->
                ifItTakes(
                        line,
                        2,
                        "name, target",
                        () -> operands.add(
                                "entry_points",
                                Data.field("name", given.get(0)).with("pc", operands.target(given.get(1)))));
            case ".main" ->
                ifItTakes(line, 1, "target", () -> settings.put("main_entry_point", operands.target(given.get(0))));
            case ".window" -> ifItTakes(line, 1, "size", () -> settings.put("dispatch_window_size", given.get(0)));
            case ".literals" ->
                ifItTakes(line, 1, "list", () -> operands.each(given.get(0), value -> operands.add("literals", value)));
            case ".builtin" ->
                ifItTakes(line, 2, "name, count", () -> operands.declareBuiltin(given.get(0), given.get(1)));
            case ".source" ->
                ifItTakes(
                        line,
                        2,
                        "name, text",
                        () -> operands.add(
                                "sources", Data.field("name", given.get(0)).with("content", given.get(1))));
            case ".metadata" -> {
                needs(dialect.has(Change.CONTEXT_AND_METADATA), line.word(), line.number());
                ifItTakes(line, 1, "fields", () -> settings.put("metadata", given.get(0)));
            }
            case ".rego_v0" -> settings.put("rego_v0", new Data.Bool(true));
            default -> reading.mistake(line.number(), Suggestion.unknown("directive", line.word(), DIRECTIVES));
        }
    }

    private void rule(List<Data> given) {
        Data.Fields options =
                given.size() > 3 && given.get(3) instanceof Data.Fields fields ? fields : Data.Fields.NONE;
        if (given.size() > 3 && !(given.get(3) instanceof Data.Fields)) {
            reading.refuse(given.get(3), "the rule's options, such as {default: false}");
        }
        reading.checkKeys(options, RULE_OPTIONS, "option");
        Map<String, Data> rule = new LinkedHashMap<>(Map.of("name", given.get(0), "rule_type", given.get(1)));
        rule.put("definitions", operands.each(given.get(2), bodies -> operands.each(bodies, operands::target)));
        rule.put("result_reg", options.find("result").map(operands::register).orElse(new Data.Int(0)));
        rule.put("num_registers", options.find("registers").orElse(new Data.Int(WINDOW)));
        options.find("params").ifPresent(count -> rule.put("num_params", count));
        options.find("default").ifPresent(value -> rule.put("default_literal_index", operands.literal(value)));
        options.find("destructuring")
                .ifPresent(blocks -> rule.put(
                        "destructuring_blocks",
                        operands.each(blocks, block -> block instanceof Data.Null ? block : operands.target(block))));
        rule.putIfAbsent("destructuring_blocks", operands.each(given.get(2), bodies -> Data.NULL));
        if (dialect.has(Change.RULE_FLAGS)) {
            rule.put("else_bodies", options.find("else").orElseGet(() -> unflagged(rule.get("definitions"))));
            options.find("early_exit").ifPresent(flag -> rule.put("early_exit_on_first_success", flag));
        } else {
            Stream.of("else", "early_exit")
                    .forEach(option -> needs(
                            !options.has(option),
                            option,
                            reading.origin(options).line()));
        }
        Data index = operands.add("rule_infos", new Data.Fields(rule));
        if (given.get(0) instanceof Data.Text name && name.value().startsWith("data.")) {
            tree = planted(tree, List.of(name.value().split("\\.", Yaml.MAX_DEPTH)), index);
        }
    }

    private static Data unflagged(Data bodies) {
        return bodies instanceof Data.Items list
                ? Data.items(list.items(), Assembler::unflagged)
                : new Data.Bool(false);
    }

    private void needs(boolean isInTheDialect, String word, int line) {
        if (!isInTheDialect) {
            reading.mistake(
                    line,
                    "'" + word + "' is not in the edition " + dialect.edition() + "; give --edition "
                            + Dialect.V0_15.edition());
        }
    }

    private static Data.Fields planted(Data.Fields branch, List<String> path, Data leaf) {
        Data.Fields child = branch.map().get(path.get(0)) instanceof Data.Fields earlier ? earlier : Data.Fields.NONE;
        return branch.with(path.get(0), path.size() == 1 ? leaf : planted(child, path.subList(1, path.size()), leaf));
    }

    /** The long spelling, since a rule may be called "set". */
    private static Data object(Data node) {
        return node instanceof Data.Fields branch
                ? Data.field(
                        "object",
                        Data.items(
                                branch.map().entrySet(),
                                child -> Data.items(new Data.Text(child.getKey()), object(child.getValue()))))
                : node;
    }

    private void ifItTakes(AssemblyLine line, int least, String names, Runnable action) {
        if (line.takes(least, List.of(names.split(", ")), reading)) {
            action.run();
        }
    }
}
