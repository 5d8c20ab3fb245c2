package org.vmtck.machines.rholang.second;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;

/** The three CREATE opcodes, CONCAT and DIFF. */
final class CollectionOps extends Part {
    private final Frame frame;
    private final Equality equality;

    CollectionOps(Frame frame) {
        super(frame.switches);
        this.frame = frame;
        equality = new Equality(frame);
    }

    static <T> List<T> reversed(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }

    void createList() {
        if (frame.operand > Short.MAX_VALUE && has(Bug.CREATE_LIST_REFUSES_A_COUNT_ABOVE_32767)) {
            throw new Fault("the count is negative");
        }
        boolean takesAll = frame.operand == 0 && has(Bug.CREATE_LIST_OF_NONE_TAKES_THE_WHOLE_STACK);
        List<Value> items = frame.popValues(takesAll ? frame.height() : frame.operand);
        frame.push(new Value.List(has(Bug.CREATE_LIST_REVERSES) ? reversed(items) : items));
    }

    void createTuple() {
        List<Value> items = frame.popValues(frame.operand);
        if (items.size() == 1 && has(Bug.CREATE_TUPLE_OF_ONE_IS_THE_BARE_ITEM)) {
            frame.push(items.get(0));
        } else if (items.isEmpty() && has(Bug.CREATE_TUPLE_OF_NONE_IS_NIL)) {
            frame.push(Value.NIL);
        } else {
            frame.push(new Value.Tuple(items));
        }
    }

    void createMap() {
        List<Value> items = frame.popValues(2 * frame.operand);
        List<Value.Pair> pairs = new ArrayList<>();
        for (int i = 0; i < items.size(); i += 2) {
            pairs.add(pairOf(items.get(i), items.get(i + 1)));
        }
        if (has(Liberty.CREATE_MAP_REFUSES_A_REPEATED_KEY)
                && pairs.stream().map(Value.Pair::key).distinct().count() < pairs.size()) {
            throw new Fault(FaultClass.INVALID_OPERAND, "a key is repeated");
        }
        frame.push(new Intake(switches)
                .mapOf(has(Liberty.CREATE_MAP_KEEPS_THE_ORDER_OF_POPPING) ? reversed(pairs) : pairs));
    }

    private Value.Pair pairOf(Value key, Value value) {
        if (key instanceof Value.Int number && has(Bug.CREATE_MAP_TURNS_AN_INT_KEY_INTO_A_STR)) {
            return new Value.Pair(new Value.Str(Long.toString(number.value())), value);
        }
        return new Value.Pair(key, value);
    }

    void concat() {
        Value right = frame.pop();
        Slot left = frame.popSlot();
        if (right instanceof Value.List list
                && has(Bug.CONCAT_WITH_AN_EMPTY_LIST_SKIPS_THE_TYPE_CHECK)
                && list.items().isEmpty()) {
            frame.push(left);
            return;
        }
        Value joined = join(asText(left.value()), asText(right)).orElseThrow(frame::mismatch);
        frame.writeThrough(left, joined);
        frame.push(joined);
    }

    private Value asText(Value value) {
        return value instanceof Value.Name name && has(Bug.CONCAT_TAKES_A_NAME_FOR_A_STR)
                ? new Value.Str(name.value())
                : value;
    }

    /** What ADD and CONCAT have in common. */
    Optional<Value> join(Value left, Value right) {
        boolean adding = frame.op == Op.ADD;
        if (left instanceof Value.Str a && right instanceof Value.Str b) {
            frame.limits.spend((long) a.value().length() + b.value().length());
            boolean swaps = adding ? has(Bug.ADD_JOINS_STRS_BACKWARD) : has(Bug.CONCAT_JOINS_STRS_BACKWARD);
            return Optional.of(new Value.Str(swaps ? b.value() + a.value() : a.value() + b.value()));
        }
        if (left instanceof Value.List a && right instanceof Value.List b) {
            boolean swaps = adding ? has(Bug.ADD_JOINS_LISTS_BACKWARD) : has(Bug.CONCAT_JOINS_LISTS_BACKWARD);
            return Optional.of(new Value.List(swaps ? joined(b.items(), a.items()) : joined(a.items(), b.items())));
        }
        if (left instanceof Value.Tuple a
                && right instanceof Value.Tuple b
                && (adding ? has(Bug.ADD_JOINS_TUPLES) : has(Bug.CONCAT_JOINS_TUPLES))) {
            return Optional.of(new Value.Tuple(joined(a.items(), b.items())));
        }
        return Optional.empty();
    }

    private List<Value> joined(List<Value> first, List<Value> second) {
        frame.limits.spend(4L * (first.size() + second.size()));
        List<Value> items = new ArrayList<>(first);
        for (Value item : second) {
            if (frame.op == Op.CONCAT && item instanceof Value.List inner && has(Bug.CONCAT_FLATTENS_NESTED_LISTS)) {
                items.addAll(inner.items());
            } else {
                items.add(item);
            }
        }
        return items;
    }

    void diff() {
        Slot right = frame.popSlot();
        Slot left = frame.popSlot();
        frame.push(difference(left, right));
    }

    Value difference(Slot left, Slot right) {
        List<Value> kept = new ArrayList<>(itemsOf(left.value()));
        List<Value> unused = new ArrayList<>();
        for (Value item : itemsOf(right.value())) {
            if (!cancel(kept, item)) {
                unused.add(item);
            }
        }
        frame.writeThrough(left, new Value.List(kept));
        frame.writeThrough(right, new Value.List(unused));
        if (has(Liberty.DIFF_SORTS_WHAT_IS_LEFT)) {
            kept.sort(Comparator.comparing(Value::toString));
        }
        if (has(Bug.DIFF_DROPS_REPEATED_ITEMS)) {
            return new Value.List(kept.stream().distinct().toList());
        }
        return new Value.List(has(Liberty.DIFF_REVERSES_WHAT_IS_LEFT) ? reversed(kept) : kept);
    }

    private boolean cancel(List<Value> kept, Value item) {
        if (has(Bug.DIFF_CANCELS_EVERY_EQUAL_ITEM)) {
            return kept.removeIf(candidate -> equality.test(candidate, item));
        }
        if (item.depth() > 0 && has(Bug.DIFF_COMPARES_COLLECTIONS_BY_IDENTITY)) {
            return false;
        }
        for (int i = 0; i < kept.size(); i++) {
            int index = has(Liberty.DIFF_CANCELS_FROM_THE_BACK) ? kept.size() - 1 - i : i;
            if (equality.test(kept.get(index), asHashed(item, kept.size()))) {
                kept.remove(index);
                return true;
            }
        }
        return false;
    }

    private Value asHashed(Value item, int candidates) {
        return candidates > 64 && item instanceof Value.Bool bool && has(Bug.DIFF_OF_LONG_LISTS_TAKES_A_BOOL_FOR_AN_INT)
                ? new Value.Int(bool.value() ? 1 : 0)
                : item;
    }

    private List<Value> itemsOf(Value value) {
        if (value instanceof Value.List list) {
            return list.items();
        }
        if (value instanceof Value.Tuple tuple && has(Bug.DIFF_ACCEPTS_A_TUPLE)) {
            return tuple.items();
        }
        throw frame.mismatch();
    }
}
