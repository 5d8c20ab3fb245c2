package org.vmtck.machines.rvm.syntax;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.vm.Opcode;

/** The fields of a program to assembly text that behaves alike, though its tables may be in another order. */
public final class Disassembler {
    private static final Data NO_SUCH_INDEX = Data.field("index", new Data.Int(0xFFFF));

    private final Data.Fields code;

    public Disassembler(Data.Fields code) {
        this.code = code;
    }

    /** Every line ends with a line feed. */
    public static String listing(Data.Fields code) {
        Disassembler text = new Disassembler(code);
        boolean isNumbered = Stream.of(
                        "rule_infos", "entry_points", Table.LOOP_PARAMS.key(), Table.COMPREHENSION_BEGIN_PARAMS.key())
                .anyMatch(key -> !code.items(key).isEmpty());
        Stream<String> instructions = IntStream.range(
                        0, code.items("instructions").size())
                .mapToObj(pc -> isNumbered ? text.line(pc) : text.instruction(pc));
        return Stream.concat(text.directives(), instructions)
                .map(line -> line + "\n")
                .collect(joining());
    }

    public String line(int pc) {
        return String.format(Locale.ROOT, "%04d: %s", pc, instruction(pc));
    }

    private String instruction(int pc) {
        Data.Fields instruction = (Data.Fields) code.items("instructions").get(pc);
        Opcode opcode = Instructions.opcodeOf(instruction);
        return text(
                Words.camel(opcode),
                Table.resolve(instruction, code)
                        .map(fields -> fields.map().entrySet().stream()
                                .map(field -> operand(Operand.of(opcode, field.getKey()), field.getValue()))
                                .toList())
                        .orElse(List.of(NO_SUCH_INDEX)));
    }

    private Stream<String> directives() {
        List<String> lines = new ArrayList<>();
        if (code.number("dispatch_window_size") != Assembler.WINDOW) {
            lines.add(".window " + code.number("dispatch_window_size"));
        }
        if (code.number("main_entry_point") != 0) {
            lines.add(".main " + code.number("main_entry_point"));
        }
        if (code.flag("rego_v0")) {
            lines.add(".rego_v0");
        }
        code.find("metadata")
                .ifPresent(metadata -> lines.add(text(".metadata", List.of(spelled((Data.Fields) metadata)))));
        lines.addAll(code.records(
                "sources", source -> text(".source", List.copyOf(source.map().values()))));
        lines.addAll(code.records(
                "entry_points", entry -> text(".entry", List.copyOf(entry.map().values()))));
        lines.addAll(code.records(
                "builtin_info_table",
                builtin -> text(".builtin", List.copyOf(builtin.map().values()))));
        lines.addAll(code.records("rule_infos", this::rule));
        Data tree = Spelling.spell(code.find("rule_tree").orElse(Data.field("object", Data.items())));
        if (!tree.equals(Data.Fields.NONE)
                || code.records("rule_infos", rule -> rule.text("name")).stream()
                        .anyMatch(name -> name.startsWith("data."))) {
            lines.add(text(".tree", List.of(tree)));
        }
        return lines.stream();
    }

    private static Data spelled(Data.Fields metadata) {
        Map<String, Data> annotations =
                new LinkedHashMap<>(metadata.fields("annotations").map());
        annotations.replaceAll((name, value) -> Spelling.spell(value));
        return annotations.isEmpty() ? metadata : metadata.with("annotations", new Data.Fields(annotations));
    }

    private String rule(Data.Fields rule) {
        Map<String, Data> options = new LinkedHashMap<>();
        rule.find("default_literal_index").ifPresent(index -> options.put("default", literal(index)));
        rule.find("num_params").ifPresent(count -> options.put("params", count));
        if (rule.number("result_reg") != 0) {
            options.put("result", register(rule.get("result_reg")));
        }
        if (rule.number("num_registers") != Assembler.WINDOW) {
            options.put("registers", rule.get("num_registers"));
        }
        if (!rule.items("destructuring_blocks").stream().allMatch(Data.NULL::equals)) {
            options.put("destructuring", rule.get("destructuring_blocks"));
        }
        if (rule.items("else_bodies").stream()
                .anyMatch(flags -> ((Data.Items) flags).items().contains(new Data.Bool(true)))) {
            options.put("else", rule.get("else_bodies"));
        }
        rule.find("early_exit_on_first_success").ifPresent(flag -> options.put("early_exit", flag));
        List<Data> operands =
                List.of(rule.get("name"), rule.get("rule_type"), rule.get("definitions"), new Data.Fields(options));
        return text(".rule", operands.subList(0, options.isEmpty() ? 3 : 4));
    }

    private Data operand(Operand kind, Data value) {
        return switch (kind) {
            case REGISTER, OPTIONAL_REGISTER -> register(value);
            case LITERAL -> literal(value);
            case BUILTIN -> builtin(value);
            case REGISTERS -> each(value, Disassembler::register);
            case LITERAL_KEY_FIELDS ->
                each(
                        value,
                        pair -> Data.items(
                                literal(((Data.Items) pair).items().get(0)),
                                register(((Data.Items) pair).items().get(1))));
            case FIELDS -> each(value, pair -> each(pair, Disassembler::register));
            case PATH ->
                each(
                        value,
                        component -> ((Data.Fields) component)
                                .find("register")
                                .map(Disassembler::register)
                                .orElseGet(() -> key(literal(((Data.Fields) component).get("literal_idx")))));
            case FLAG, TARGET, RULE, PARAMS, MODE -> value;
        };
    }

    private Data builtin(Data index) {
        List<Data> names = code.records("builtin_info_table", builtin -> builtin.get("name"));
        long at = ((Data.Int) index).value();
        return at < names.size() && names.indexOf(names.get((int) at)) == at ? names.get((int) at) : index;
    }

    private Data literal(Data index) {
        long at = ((Data.Int) index).value();
        return at < code.items("literals").size()
                ? Spelling.spell(code.items("literals").get((int) at))
                : NO_SUCH_INDEX;
    }

    private static Data key(Data literal) {
        return literal instanceof Data.Text text && Operands.looksLikeARegister(text.value())
                ? YamlText.bare("'" + text.value() + "'")
                : literal;
    }

    private static Data register(Data index) {
        return new Data.Text("r" + ((Data.Int) index).value());
    }

    private static Data each(Data list, UnaryOperator<Data> member) {
        return Data.items(((Data.Items) list).items(), member);
    }

    private static String text(String word, List<Data> operands) {
        return (word + " "
                        + operands.stream()
                                .map(operand -> YamlText.flow(operand, Integer.MAX_VALUE))
                                .collect(joining(", ")))
                .strip();
    }
}
