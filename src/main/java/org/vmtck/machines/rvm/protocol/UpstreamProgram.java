package org.vmtck.machines.rvm.protocol;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.syntax.Instructions;
import org.vmtck.machines.rvm.syntax.Spelling;
import org.vmtck.machines.rvm.syntax.Table;
import org.vmtck.machines.rvm.vm.Instruction;
import org.vmtck.machines.rvm.vm.Opcode;

/** The program of a case in the real VM's own suite format, built as that project's runner builds it. */
final class UpstreamProgram {
    private static final int WINDOW = 50;
    private static final Pattern INSTRUCTION = Pattern.compile("\\s*+(\\w++)\\s*+(?:\\{([^}]*+)})?\\s*+");
    private static final Map<String, String> ALIASES = Map.of(
            "ComprehensionStart",
            "ComprehensionBegin",
            "ComprehensionAdd",
            "ComprehensionYield",
            "Existential",
            "Any",
            "Universal",
            "Every",
            "Collect",
            "ForEach",
            "ArrayComprehension",
            "ForEach",
            "SetComprehension",
            "ForEach",
            "ObjectComprehension",
            "ForEach");

    /** The format has a name for each mode of these instructions, and for some its own names of operands. */
    private static final Map<String, Variant> VARIANTS = variants();

    /**
     * @param fixed the operands that the name stands for
     * @param renamed the instruction's name for an operand, under the format's
     */
    private record Variant(String opcode, Data.Fields fixed, Map<String, String> renamed) {}

    private final Origins origins;
    private final Reading reading;

    UpstreamProgram(Origins origins, Reading reading) {
        this.origins = origins;
        this.reading = reading;
    }

    /** The fields of {@code code}, yet to be checked. */
    Data.Fields of(Data.Fields given) {
        Data.Fields params = mapping(given.find("instruction_params").orElse(Data.NULL));
        if (!list(params, "call_params").isEmpty()) {
            reading.refuse(params.get("call_params"), "no call_params, which the real VM has dropped");
        }
        Data.Fields code = Data.field("instructions", Data.items(list(given, "instructions"), this::instruction))
                .with("literals", Data.items(list(given, "literals"), this::value))
                .with(
                        "builtin_info_table",
                        Data.items(
                                list(params, "builtin_infos"), row -> only(mapping(row), List.of("name", "num_args"))))
                .with("dispatch_window_size", WINDOW);
        for (Table table : Table.values()) {
            Stream<Data> older = table == Table.COMPREHENSION_BEGIN_PARAMS
                    ? list(params, "comprehension_start_params").stream()
                    : Stream.empty();
            code = code.with(
                    table.key(),
                    Data.items(
                            Stream.concat(list(params, table.key()).stream(), older)
                                    .toList(),
                            row -> row(table, mapping(row))));
        }
        int resultReg = code.items(Table.FUNCTION_CALL_PARAMS.key()).isEmpty() ? 1 : 0;
        code = code.with("rule_infos", Data.items(list(given, "rule_infos"), rule -> rule(mapping(rule), resultReg)));
        return present(given, "rule_tree").isPresent() ? code.with("rule_tree", value(given.get("rule_tree"))) : code;
    }

    /** The runner leaves the rest as a new program has it. */
    Data.Fields metadata(Data.Fields given) {
        Map<String, Data> annotations = new LinkedHashMap<>(
                mapping(given.find("metadata_annotations").orElse(Data.NULL)).map());
        annotations.replaceAll((name, annotation) -> value(annotation));
        return Data.field("compiled_at", "unknown")
                .with("source_info", "unknown")
                .with("language", present(given, "metadata_language").orElse(new Data.Text("")))
                .with("annotations", new Data.Fields(annotations));
    }

    /** From that format's markers to the wire's tags. */
    Data value(Data given) {
        if (given instanceof Data.Items list) {
            return Data.items(list.items(), this::value);
        }
        if (!(given instanceof Data.Fields fields)) {
            return given instanceof Data.Text text
                    ? (text.value().equals("#undefined") ? Spelling.UNDEFINED : new Data.Text(text.value()))
                    : given;
        }
        if (fields.map().size() == 1 && fields.map().get("set!") instanceof Data.Items members) {
            return Data.field("set", Data.items(List.copyOf(new LinkedHashSet<>(members.items())), this::value));
        }
        if (fields.map().size() == 1 && fields.map().get("object!") instanceof Data.Items pairs) {
            return Data.field(
                    "object",
                    Data.items(
                            pairs.items(),
                            pair -> Data.items(
                                    value(mapping(pair).find("key").orElse(Data.NULL)),
                                    value(mapping(pair).find("value").orElse(Data.NULL)))));
        }
        return Data.field(
                "object",
                Data.items(
                        fields.map().entrySet(),
                        field -> Data.items(value(origins.key(field.getKey())), value(field.getValue()))));
    }

    /** A null counts as absent. */
    static Optional<Data> present(Data.Fields fields, String key) {
        return fields.find(key).filter(value -> !(value instanceof Data.Null));
    }

    List<Data> list(Data.Fields fields, String key) {
        Data given = present(fields, key).orElse(Data.items());
        if (given instanceof Data.Items list) {
            return list.items();
        }
        reading.refuse(given, "a list");
        return List.of();
    }

    Data.Fields mapping(Data given) {
        if (!(given instanceof Data.Fields || given instanceof Data.Null)) {
            reading.refuse(given, "a mapping");
        }
        return given instanceof Data.Fields fields ? fields : Data.Fields.NONE;
    }

    private Data instruction(Data given) {
        Matcher parts = INSTRUCTION.matcher(given instanceof Data.Text text ? text.value() : "");
        if (!parts.matches()) {
            reading.refuse(given, "an instruction, such as \"Load { dest: 0, literal_idx: 0 }\"");
            return Data.field("Halt", Data.Fields.NONE);
        }
        Variant variant = VARIANTS.getOrDefault(
                parts.group(1),
                new Variant(ALIASES.getOrDefault(parts.group(1), parts.group(1)), Data.Fields.NONE, Map.of()));
        String name = variant.opcode();
        Map<String, Data> operands = new LinkedHashMap<>();
        for (String operand : Objects.requireNonNullElse(parts.group(2), "").split(",", -1)) {
            String[] sides = operand.split(":", 2);
            if (sides.length == 2) {
                operands.put(
                        variant.renamed().getOrDefault(sides[0].strip(), sides[0].strip()),
                        reading.plain(sides[1].strip(), origins.of(given).line()));
            }
        }
        Data.Fields named = only(
                reading.inPlaceOf(given, new Data.Fields(operands).withAll(variant.fixed())),
                Instructions.opcode(name).map(Opcode::operands).orElse(List.of()));
        return reading.inPlaceOf(given, Data.field(name, named));
    }

    private static Map<String, Variant> variants() {
        Map<String, Variant> all = new HashMap<>();
        all.put("AssertNot", new Variant("Guard", Data.field("mode", "Not"), Map.of("operand", "register")));
        for (String mode : List.of("AllOf", "AnyOf")) {
            all.put(mode + "Start", new Variant("LogicalBlockStart", Data.field("mode", mode), Map.of()));
            all.put(mode + "End", new Variant("LogicalBlockEnd", Data.field("mode", mode), Map.of()));
        }
        for (String op : Words.camels(Instruction.PolicyOp.class)) {
            all.put("Policy" + op, new Variant("PolicyCondition", Data.field("op", op), Map.of()));
        }
        all.put(
                "PolicyNot",
                new Variant("PolicyCondition", Data.field("op", "Not").with("right", 0), Map.of("operand", "left")));
        all.put(
                "ValueConditionGuard",
                new Variant(
                        "PolicyCondition",
                        Data.field("op", "ValueConditionGuard"),
                        Map.of("value", "left", "condition", "right")));
        return Map.copyOf(all);
    }

    private Data row(Table table, Data.Fields given) {
        Map<String, Data> row = new LinkedHashMap<>(given.map());
        given.find("func").ifPresent(index -> row.put("func_rule_index", index));
        if (table == Table.COMPREHENSION_BEGIN_PARAMS
                && present(given, "result_reg").isEmpty()) {
            given.find("collection_reg").ifPresent(register -> row.put("result_reg", register));
        }
        if (row.get("mode") instanceof Data.Text mode && ALIASES.containsKey(mode.value())) {
            row.put("mode", new Data.Text(ALIASES.get(mode.value())));
        }
        row.computeIfPresent(
                "path_components",
                (key, path) -> Data.items(list(given, key), component -> component(mapping(component))));
        return only(reading.inPlaceOf(given, new Data.Fields(row)), table.fields());
    }

    private Data component(Data.Fields given) {
        return present(given, "literal_idx")
                .or(() -> present(given, "literal"))
                .<Data>map(index -> Data.field("literal_idx", index))
                .or(() -> present(given, "register")
                        .or(() -> present(given, "reg"))
                        .map(register -> Data.field("register", register)))
                .orElse(given);
    }

    private Data rule(Data.Fields given, int resultReg) {
        List<Data> blocks = list(given, "destructuring_blocks");
        List<Data> oneEach = IntStream.range(0, list(given, "definitions").size())
                .mapToObj(i -> i < blocks.size() ? blocks.get(i) : Data.NULL)
                .toList();
        return reading.inPlaceOf(
                given,
                only(given, List.of("rule_type", "definitions", "default_literal_index"))
                        .with("name", "rule")
                        .with("result_reg", resultReg)
                        .with("num_registers", WINDOW)
                        .with("destructuring_blocks", new Data.Items(oneEach)));
    }

    /** That format ignores the keys that it does not know. */
    private Data.Fields only(Data.Fields given, List<String> keys) {
        Map<String, Data> kept = new LinkedHashMap<>();
        keys.forEach(key -> present(given, key).ifPresent(value -> kept.put(key, value)));
        return reading.inPlaceOf(given, new Data.Fields(kept));
    }
}
