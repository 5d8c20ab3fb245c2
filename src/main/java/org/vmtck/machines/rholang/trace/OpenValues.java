package org.vmtck.machines.rholang.trace;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.OperandStack;
import org.vmtck.spec.Trace;

/** The values that only a convention settles, known by their identity wherever the reference has carried them. */
final class OpenValues {
    private static final Data UNKNOWN = new Data.Decimal("unknown");

    private final Trace trace;
    private final IdentityHashMap<Value, Open> open = new IdentityHashMap<>();
    private final IdentityHashMap<Data, UnaryOperator<Data>> loosenings = new IdentityHashMap<>();

    /** What is left open about a value. */
    enum Matter {
        NAME_ID("NAME_CREATE.3"),
        CONTINUATION_ID("CONT_STORE.5"),
        ITEM_ORDER("DIFF.6"),
        PROCESS_ORDER("SPAWN_ASYNC.4"),
        EVERYTHING("EVAL.7");

        private final String rule;

        Matter(String rule) {
            this.rule = rule;
        }
    }

    /** The stack stands for the VM that made the value. */
    record Open(Matter matter, OperandStack maker) {}

    OpenValues(Trace trace) {
        this.trace = trace;
    }

    void markTop(Observation seen, Matter matter) {
        open.put(seen.top(), new Open(matter, seen.execution().stack()));
    }

    Optional<Open> of(Value value) {
        return Optional.ofNullable(open.get(value));
    }

    boolean is(Value value, Matter matter) {
        return of(value).filter(found -> found.matter() == matter).isPresent();
    }

    /** The VM is about to act on what the value is, rather than just carry it. */
    void inspect(Value value) {
        of(value).ifPresent(found -> trace.decides(found.matter().rule));
    }

    void inspectUnless(Value value, Matter harmless) {
        if (!is(value, harmless)) {
            inspect(value);
        }
    }

    /** Two ids of one VM are equal or not whatever their spelling, and no id equals a value of another type. */
    void compare(Value left, Value right, String ruleOfMaps) {
        if (bothHold(left, right, Value.Par.class::isInstance)) {
            trace.unspecified();
        }
        boolean repeatsAKey =
                Parts.all(List.of(left, right)).anyMatch(part -> part instanceof Value.Map map && repeats(keysOf(map)));
        trace.decidesIf(repeatsAKey || bothHold(left, right, OpenValues::hasAnOrder), ruleOfMaps);
        boolean differInType =
                left.getClass() != right.getClass() && !is(left, Matter.EVERYTHING) && !is(right, Matter.EVERYTHING);
        if (!differInType
                && !areOfOneVm(left, right, Matter.NAME_ID)
                && !areOfOneVm(left, right, Matter.CONTINUATION_ID)) {
            Parts.all(List.of(left, right)).forEach(this::inspect);
        }
    }

    boolean areOfOneVm(Value left, Value right, Matter matter) {
        return is(left, matter) && of(left).equals(of(right));
    }

    /** A VM that keeps one pair for each key might take two of these keys for the same. */
    void checkKeys(Value.Map map) {
        List<Value> keys = keysOf(map);
        boolean mayRepeat = repeats(keys)
                || Parts.all(keys)
                        .anyMatch(key -> key instanceof Value.Map
                                || key instanceof Value.Par
                                || Parts.isNumeric(key)
                                || open.containsKey(key));
        trace.decidesIf(keys.size() > 1 && mayRepeat, "CREATE_MAP.4");
    }

    /** A reply holds the value in this spelling. */
    void shown(Value value, Data spelled) {
        Open found = open.get(value);
        if (found != null && !trace.trusts(found.matter().rule)) {
            loosenings.put(spelled, exact -> matcher(found.matter(), exact));
        } else if (hasAnOrder(value) && !trace.trusts("CREATE_MAP.3")) {
            loosenings.put(spelled, exact -> inAnyOrder("map", exact));
        }
    }

    /** Puts a matcher for whatever is open in the reply, and leaves out a field that none fits. */
    void loosenShown() {
        if (!loosenings.isEmpty()) {
            IdentityHashMap<Data, UnaryOperator<Data>> ofThisReply = new IdentityHashMap<>(loosenings);
            trace.loosen(fixed -> (Data.Fields) loosened(fixed, ofThisReply, true));
            loosenings.clear();
        }
    }

    static Data.Fields inAnyOrder(String key, Data data) {
        Data.Fields fields = (Data.Fields) data;
        return fields.with(key, Data.field(Matchers.ANY_ORDER, fields.get(key)));
    }

    private static Data loosened(Data data, Map<Data, UnaryOperator<Data>> loosenings, boolean isTheReply) {
        Data loose = data;
        if (data instanceof Data.Items list) {
            Data.Items items = Data.items(list.items(), item -> loosened(item, loosenings, false));
            loose = items.items().contains(UNKNOWN) ? UNKNOWN : items;
        } else if (data instanceof Data.Fields fields) {
            Map<String, Data> map = new LinkedHashMap<>(fields.map());
            map.replaceAll((key, value) -> loosened(value, loosenings, false));
            loose = map.values().removeIf(UNKNOWN::equals) && !isTheReply ? UNKNOWN : new Data.Fields(map);
        }
        return loose.equals(UNKNOWN)
                ? loose
                : loosenings.getOrDefault(data, UnaryOperator.identity()).apply(loose);
    }

    private static Data matcher(Matter matter, Data exact) {
        return switch (matter) {
            case NAME_ID ->
                Data.field(
                        "name",
                        Data.field(
                                Matchers.MATCHES,
                                ((Data.Fields) exact).text("name").replaceFirst(":.*", ":.+")));
            case CONTINUATION_ID -> Data.field("int", Data.field(Matchers.MATCHES, ".+"));
            case ITEM_ORDER -> Data.field(Matchers.ANY_ORDER, exact);
            case PROCESS_ORDER -> inAnyOrder("par", exact);
            case EVERYTHING -> UNKNOWN;
        };
    }

    private static boolean bothHold(Value left, Value right, Predicate<Value> test) {
        return Stream.of(left, right)
                .allMatch(value -> Parts.all(List.of(value)).anyMatch(test));
    }

    private static List<Value> keysOf(Value.Map map) {
        return map.pairs().stream().map(Value.Pair::key).toList();
    }

    private static boolean repeats(List<Value> keys) {
        return Set.copyOf(keys).size() < keys.size();
    }

    private static boolean hasAnOrder(Value value) {
        return value instanceof Value.Map map && map.pairs().size() > 1;
    }
}
