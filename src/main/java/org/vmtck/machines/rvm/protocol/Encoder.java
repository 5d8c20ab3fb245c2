package org.vmtck.machines.rvm.protocol;

import org.vmtck.machines.rvm.syntax.Table;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Numerals;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.ExecutionState;
import org.vmtck.machines.rvm.api.Fault;
import org.vmtck.machines.rvm.api.FaultClass;
import org.vmtck.machines.rvm.api.Instruction;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Program;
import org.vmtck.machines.rvm.api.RuleInfo;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.syntax.Operand;
import org.vmtck.spec.Protocol;

/** From the machine's own types to canonical data. */
public final class Encoder {
    static final long MAX_SIZE = 64L << 20;

    private Encoder() {}

    public static Data value(Value value) {
        if (value.size() > MAX_SIZE) { // values share structure, so a small heap can stand for a huge reply
            throw new Fault(FaultClass.LIMIT_EXCEEDED, "passed the reply size limit of " + (MAX_SIZE >> 20) + " MiB");
        }
        if (value instanceof Value.Int number) {
            return number.value().bitLength() < Long.SIZE
                    ? new Data.Int64(number.value().longValue())
                    : Data.field("bigint", number.value().toString());
        }
        if (value instanceof Value.Real number) {
            return Data.field("float", Numerals.spell(number.value()));
        }
        if (value instanceof Value.Bool bool) {
            return new Data.Bool(bool.value());
        }
        if (value instanceof Value.Str str) {
            return new Data.Text(str.value());
        }
        if (value instanceof Value.Array array) {
            return Data.items(array.items(), Encoder::value);
        }
        if (value instanceof Value.Set set) {
            return Data.field("set", Data.items(set.members(), Encoder::value));
        }
        if (value instanceof Value.Obj object) {
            return Data.field(
                    "object", Data.items(object.pairs(), pair -> Data.items(value(pair.key()), value(pair.value()))));
        }
        return value instanceof Value.Undefined ? Values.UNDEFINED : Data.NULL;
    }

    static Data.Fields fault(Fault fault) {
        return Protocol.fault(fault.faultClass(), fault);
    }

    static Data.Fields state(ExecutionState state) {
        if (state instanceof ExecutionState.Completed completed) {
            return Data.field("result", value(completed.result())).with("state", "completed");
        }
        if (state instanceof ExecutionState.Suspended suspended) {
            return Data.field("state", "suspended")
                    .with(
                            "suspension",
                            reason(suspended.reason())
                                    .with("pc", suspended.pc())
                                    .with("last_result", value(suspended.lastResult())));
        }
        return Data.field(
                "state",
                state instanceof ExecutionState.Ready
                        ? "ready"
                        : state instanceof ExecutionState.Running ? "running" : "error");
    }

    private static Data.Fields reason(ExecutionState.Reason reason) {
        return reason instanceof ExecutionState.HostAwait await
                ? Data.field("reason", "host-await")
                        .with("dest", await.dest())
                        .with("argument", value(await.argument()))
                        .with("identifier", value(await.identifier()))
                : Data.field("reason", reason instanceof ExecutionState.Step ? "step" : "breakpoint");
    }

    /** The part of a program that even a Partial load keeps. */
    static Data.Fields artifact(Program program) {
        return Data.field(
                        "entry_points",
                        Data.items(
                                program.entryPoints(),
                                entry -> Data.field("name", entry.name()).with("pc", entry.pc())))
                .with(
                        "sources",
                        Data.items(
                                program.sources(),
                                source -> Data.field("name", source.name()).with("content", source.content())))
                .with("rego_v0", program.regoV0());
    }

    public static Data.Fields program(Program program) {
        return Data.field("instructions", Data.items(program.instructions(), Encoder::instruction))
                .with("literals", Data.items(program.literals(), Encoder::value))
                .withAll(tables(program.instructionData()))
                .with(
                        "builtin_info_table",
                        Data.items(
                                program.builtins(),
                                builtin -> Data.field("name", builtin.name()).with("num_args", builtin.numArgs())))
                .with("rule_infos", Data.items(program.rules(), Encoder::rule))
                .with("rule_tree", value(program.ruleTree()))
                .withAll(artifact(program))
                .with("main_entry_point", program.mainEntryPoint())
                .with("dispatch_window_size", program.dispatchWindowSize());
    }

    private static Data instruction(Instruction it) {
        Data.Fields operands = Data.Fields.NONE;
        for (int i = 0; i < it.operands().size(); i++) {
            String name = it.opcode().operands().get(i);
            operands = Operand.of(it.opcode(), name) == Operand.FLAG
                    ? operands.with(name, it.operand(i) != 0)
                    : operands.with(name, it.operand(i));
        }
        return Data.field(Words.camel(it.opcode()), operands);
    }

    private static Data.Fields tables(InstructionData data) {
        return Stream.of(
                        rows(
                                Table.LOOP_PARAMS,
                                data.loops(),
                                it -> List.of(
                                        word(it.mode()),
                                        n(it.collection()),
                                        n(it.keyReg()),
                                        n(it.valueReg()),
                                        n(it.resultReg()),
                                        n(it.bodyStart()),
                                        n(it.loopEnd()))),
                        rows(Table.BUILTIN_CALL_PARAMS, data.builtinCalls(), Encoder::call),
                        rows(Table.FUNCTION_CALL_PARAMS, data.functionCalls(), Encoder::call),
                        rows(
                                Table.OBJECT_CREATE_PARAMS,
                                data.objectCreates(),
                                it -> List.of(
                                        n(it.dest()),
                                        n(it.templateIndex()),
                                        fields(it.literalKeyFields()),
                                        fields(it.fields()))),
                        rows(
                                Table.ARRAY_CREATE_PARAMS,
                                data.arrayCreates(),
                                it -> List.of(n(it.dest()), numbers(it.elements()))),
                        rows(
                                Table.SET_CREATE_PARAMS,
                                data.setCreates(),
                                it -> List.of(n(it.dest()), numbers(it.elements()))),
                        rows(
                                Table.VIRTUAL_DATA_DOCUMENT_LOOKUP_PARAMS,
                                data.lookups(),
                                it -> List.of(n(it.dest()), path(it.path()))),
                        rows(
                                Table.CHAINED_INDEX_PARAMS,
                                data.chainedIndexes(),
                                it -> List.of(n(it.dest()), n(it.root()), path(it.path()))),
                        rows(
                                Table.COMPREHENSION_BEGIN_PARAMS,
                                data.comprehensions(),
                                it -> List.of(
                                        word(it.mode()),
                                        n(it.collectionReg()),
                                        n(it.resultReg()),
                                        n(it.keyReg()),
                                        n(it.valueReg()),
                                        n(it.bodyStart()),
                                        n(it.comprehensionEnd()))))
                .reduce(Data.Fields.NONE, Data.Fields::withAll);
    }

    private static <T> Data.Fields rows(Table table, List<T> rows, Function<T, List<Data>> cells) {
        return Data.field(table.key(), Data.items(rows, row -> {
            Iterator<Data> cell = cells.apply(row).iterator();
            Map<String, Data> fields = new LinkedHashMap<>();
            table.fields().forEach(name -> fields.put(name, cell.next()));
            return new Data.Fields(fields);
        }));
    }

    private static List<Data> call(InstructionData.Call call) {
        return List.of(n(call.dest()), n(call.index()), numbers(call.args()));
    }

    private static Data fields(List<InstructionData.Field> fields) {
        return Data.items(fields, field -> numbers(List.of(field.key(), field.value())));
    }

    private static Data path(List<InstructionData.Component> path) {
        return Data.items(path, each -> Data.field(each.isRegister() ? "register" : "literal_idx", n(each.index())));
    }

    private static Data rule(RuleInfo rule) {
        Data.Fields data = Data.field("name", rule.name())
                .with("rule_type", word(rule.type()))
                .with("definitions", Data.items(rule.definitions(), Encoder::numbers))
                .with("result_reg", rule.resultReg())
                .with("num_registers", rule.numRegisters())
                .with(
                        "destructuring_blocks",
                        Data.items(
                                rule.destructuringBlocks(),
                                block -> block.isPresent() ? n(block.getAsInt()) : Data.NULL));
        data = rule.numParams().isPresent()
                ? data.with("num_params", rule.numParams().getAsInt())
                : data;
        return rule.defaultLiteralIndex().isPresent()
                ? data.with("default_literal_index", rule.defaultLiteralIndex().getAsInt())
                : data;
    }

    private static Data word(Enum<?> constant) {
        return new Data.Text(Words.camel(constant));
    }

    private static Data numbers(List<Integer> numbers) {
        return Data.items(numbers, Encoder::n);
    }

    private static Data n(int number) {
        return new Data.Int(number);
    }
}
