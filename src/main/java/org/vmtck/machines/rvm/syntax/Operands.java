package org.vmtck.machines.rvm.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.shape.Reading;
import org.vmtck.spec.suite.AssemblyLine;
import org.vmtck.spec.suite.Symbols;

/** Turns the operands of assembly into numbers, and gathers the tables that those point into. */
final class Operands {
    private static final Pattern REGISTER = Pattern.compile("[rR]\\d{1,9}");

    private final Reading reading;
    private final Map<String, List<Data>> tables = new LinkedHashMap<>();
    final Symbols labels;
    private final Symbols rules;
    private final Map<Data, Data> builtins = new HashMap<>();
    private int ruleCount;

    Operands(Reading reading) {
        this.reading = reading;
        this.labels = new Symbols("label", reading);
        this.rules = new Symbols("rule", reading);
    }

    static boolean looksLikeARegister(String text) {
        return REGISTER.matcher(text).matches();
    }

    void defineRule(Data name) {
        rules.offer(reading.origin(name).spelling(), ruleCount++);
    }

    Data declareBuiltin(Data name, Data count) {
        Data index = add("builtin_info_table", Data.field("name", name).with("num_args", count));
        builtins.putIfAbsent(name, index);
        return index;
    }

    /** Answers the new row's index. */
    Data add(String table, Data row) {
        List<Data> rows = tables.computeIfAbsent(table, unused -> new ArrayList<>());
        rows.add(row);
        return reading.inPlaceOf(row, new Data.Int(rows.size() - 1));
    }

    Data.Fields tables() {
        Map<String, Data> fields = new LinkedHashMap<>();
        tables.forEach((key, rows) -> fields.put(key, new Data.Items(rows)));
        return new Data.Fields(fields);
    }

    Data of(Operand kind, Data operand, AssemblyLine line) {
        return switch (kind) {
            case REGISTER, OPTIONAL_REGISTER -> register(operand);
            case FLAG, MODE, PARAMS -> operand;
            case LITERAL -> literal(operand);
            case TARGET -> target(operand);
            case RULE -> rules.resolve(operand);
            case BUILTIN ->
                operand instanceof Data.Text ? builtin(operand, line.operands().get(2)) : operand;
            case REGISTERS -> each(operand, this::register);
            case LITERAL_KEY_FIELDS -> each(operand, pair -> field(pair, this::literal));
            case FIELDS -> each(operand, pair -> field(pair, this::register));
            case PATH ->
                each(
                        operand,
                        each -> isRegister(each)
                                ? Data.field("register", register(each))
                                : Data.field("literal_idx", literal(each)));
        };
    }

    Data register(Data operand) {
        return isRegister(operand)
                ? reading.inPlaceOf(
                        operand,
                        new Data.Int(
                                Long.parseLong(((Data.Text) operand).value().substring(1))))
                : reading.refuse(operand, "a register, r0 to r255");
    }

    Data literal(Data operand) {
        return AssemblyLine.rawIndex(operand).orElseGet(() -> add("literals", operand));
    }

    Data target(Data operand) {
        return labels.resolve(operand);
    }

    Data each(Data operand, UnaryOperator<Data> member) {
        return operand instanceof Data.Items list
                ? reading.inPlaceOf(operand, Data.items(list.items(), member))
                : reading.refuse(operand, "a list in square brackets");
    }

    private Data builtin(Data name, Data arguments) {
        Data known = builtins.get(name);
        return known != null
                ? known
                : declareBuiltin(
                        name,
                        new Data.Int(
                                arguments instanceof Data.Items list
                                        ? list.items().size()
                                        : 0));
    }

    private Data field(Data pair, UnaryOperator<Data> key) {
        return pair instanceof Data.Items both && both.items().size() == 2
                ? Data.items(
                        key.apply(both.items().get(0)), register(both.items().get(1)))
                : reading.refuse(pair, "a pair, such as [key, r1]");
    }

    private boolean isRegister(Data operand) {
        return operand instanceof Data.Text text
                && looksLikeARegister(text.value())
                && reading.origin(operand).style() == Origins.Style.PLAIN;
    }
}
