package org.vmtck.machines.rvm.protocol;

import org.vmtck.machines.rvm.syntax.Table;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.Instruction;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Program;
import org.vmtck.machines.rvm.api.RuleInfo;
import org.vmtck.machines.rvm.api.Settings;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.RegoVm;

/** From the canonical data of a command to the machine's own types. */
public final class Decoder {
    private Decoder() {}

    public static Value value(Data data) {
        if (data instanceof Data.Int64 number) {
            return new Value.Int(number.value());
        }
        if (data instanceof Data.Bool bool) {
            return new Value.Bool(bool.value());
        }
        if (data instanceof Data.Text text) {
            return new Value.Str(text.value());
        }
        if (data instanceof Data.Items list) {
            return new Value.Array(values(list.items()));
        }
        if (!(data instanceof Data.Fields tagged)) {
            return Value.NULL;
        }
        String tag = tagged.map().keySet().iterator().next();
        return switch (tag) {
            case "bigint" -> new Value.Int(new BigInteger(tagged.text(tag)));
            case "float" -> new Value.Real(Double.parseDouble(tagged.text(tag)));
            case "set" -> new Value.Set(values(tagged.items(tag)));
            case "object" -> new Value.Obj(pairs(tagged.items(tag)));
            default -> Value.UNDEFINED;
        };
    }

    static List<Value.Pair> pairs(List<Data> pairs) {
        return pairs.stream()
                .map(pair -> values(((Data.Items) pair).items()))
                .map(both -> new Value.Pair(both.get(0), both.get(1)))
                .toList();
    }

    /** The earlier settings, with those that the command gives. */
    static Settings settings(Data.Fields given, Settings earlier) {
        return new Settings(
                given.has("mode") ? given.text("mode").equals(Commands.SUSPENDABLE) : earlier.suspendable(),
                given.has("step") ? given.flag("step") : earlier.step(),
                given.has("strict") ? given.flag("strict") : earlier.strict(),
                given.has("max_instructions") ? given.number("max_instructions") : earlier.maxInstructions(),
                given.has("breakpoints") ? Set.copyOf(numbers(given.get("breakpoints"))) : earlier.breakpoints());
    }

    public static Program program(Data.Fields code) {
        return new Program(
                code.records("instructions", Decoder::instruction),
                values(code.items("literals")),
                tables(code),
                code.records(
                        "builtin_info_table", row -> new Program.BuiltinInfo(row.text("name"), row.number("num_args"))),
                code.records("rule_infos", Decoder::rule),
                code.find("rule_tree").map(Decoder::value).orElse(RegoVm.NO_PROGRAM.ruleTree()),
                code.records("entry_points", row -> new Program.EntryPoint(row.text("name"), row.number("pc"))),
                code.records("sources", row -> new Program.Source(row.text("name"), row.text("content"))),
                code.number("main_entry_point"),
                code.number("dispatch_window_size"),
                code.flag("rego_v0"));
    }

    private static Instruction instruction(Data.Fields tagged) {
        return new Instruction(
                Code.opcodeOf(tagged),
                Code.operandsOf(tagged).map().values().stream()
                        .map(operand -> operand instanceof Data.Bool flag ? (flag.value() ? 1 : 0) : number(operand))
                        .toList());
    }

    private static InstructionData tables(Data.Fields code) {
        return new InstructionData(
                code.records(
                        Table.LOOP_PARAMS.key(),
                        row -> new InstructionData.Loop(
                                Words.parseCamel(InstructionData.LoopMode.class, row.text("mode")),
                                row.number("collection"),
                                row.number("key_reg"),
                                row.number("value_reg"),
                                row.number("result_reg"),
                                row.number("body_start"),
                                row.number("loop_end"))),
                code.records(Table.BUILTIN_CALL_PARAMS.key(), row -> call(row, "builtin_index")),
                code.records(Table.FUNCTION_CALL_PARAMS.key(), row -> call(row, "func_rule_index")),
                code.records(
                        Table.OBJECT_CREATE_PARAMS.key(),
                        row -> new InstructionData.ObjectCreate(
                                row.number("dest"),
                                row.number("template_literal_idx"),
                                fields(row.items("literal_key_fields")),
                                fields(row.items("fields")))),
                code.records(Table.ARRAY_CREATE_PARAMS.key(), Decoder::elements),
                code.records(Table.SET_CREATE_PARAMS.key(), Decoder::elements),
                code.records(
                        Table.VIRTUAL_DATA_DOCUMENT_LOOKUP_PARAMS.key(),
                        row -> new InstructionData.Lookup(row.number("dest"), path(row))),
                code.records(
                        Table.CHAINED_INDEX_PARAMS.key(),
                        row -> new InstructionData.ChainedIndex(row.number("dest"), row.number("root"), path(row))),
                code.records(
                        Table.COMPREHENSION_BEGIN_PARAMS.key(),
                        row -> new InstructionData.Comprehension(
                                Words.parseCamel(InstructionData.ComprehensionMode.class, row.text("mode")),
                                row.number("collection_reg"),
                                row.number("result_reg"),
                                row.number("key_reg"),
                                row.number("value_reg"),
                                row.number("body_start"),
                                row.number("comprehension_end"))));
    }

    private static InstructionData.Call call(Data.Fields row, String index) {
        return new InstructionData.Call(row.number("dest"), row.number(index), numbers(row.get("args")));
    }

    private static InstructionData.Elements elements(Data.Fields row) {
        return new InstructionData.Elements(row.number("dest"), numbers(row.get("elements")));
    }

    private static List<InstructionData.Field> fields(List<Data> pairs) {
        return pairs.stream()
                .map(Decoder::numbers)
                .map(both -> new InstructionData.Field(both.get(0), both.get(1)))
                .toList();
    }

    private static List<InstructionData.Component> path(Data.Fields row) {
        return row.records(
                "path_components",
                each -> new InstructionData.Component(
                        each.has("register"), each.number(each.has("register") ? "register" : "literal_idx")));
    }

    private static RuleInfo rule(Data.Fields row) {
        return new RuleInfo(
                row.text("name"),
                Words.parseCamel(RuleInfo.Type.class, row.text("rule_type")),
                row.items("definitions").stream().map(Decoder::numbers).toList(),
                optional(row.find("num_params").orElse(Data.NULL)),
                optional(row.find("default_literal_index").orElse(Data.NULL)),
                row.number("result_reg"),
                row.number("num_registers"),
                row.items("destructuring_blocks").stream()
                        .map(Decoder::optional)
                        .toList());
    }

    private static OptionalInt optional(Data data) {
        return data instanceof Data.Int ? OptionalInt.of(number(data)) : OptionalInt.empty();
    }

    private static List<Integer> numbers(Data list) {
        return ((Data.Items) list).items().stream().map(Decoder::number).toList();
    }

    private static int number(Data data) {
        return (int) ((Data.Int) data).value();
    }

    private static List<Value> values(List<Data> items) {
        return items.stream().map(Decoder::value).toList();
    }
}
