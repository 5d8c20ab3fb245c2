package org.vmtck.machines.rvm.vm;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.vmtck.machines.rvm.api.Value;

/** Arrays, sets and objects. No operation changes its operands (VALUE.2). */
public final class Containers {
    static final Value EMPTY_ARRAY = new Value.Array(List.of());
    static final Value EMPTY_SET = new Value.Set(List.of());
    static final Value EMPTY_OBJECT = new Value.Obj(List.of());

    private Containers() {}

    static Value push(Value.Array array, Value value) {
        return new Value.Array(inserted(array.items(), array.items().size(), value));
    }

    static Value add(Value.Set set, Value value) {
        return value instanceof Value.Undefined || contains(set, value) // VALUE.5
                ? set
                : new Value.Set(inserted(set.members(), firstAbove(elements(set), value), value));
    }

    static Value.Obj put(Value.Obj object, Value key, Value value) {
        List<Value.Pair> pairs = new ArrayList<>(object.pairs());
        int found = search(pairs, key);
        if (found >= 0) {
            pairs.set(found, new Value.Pair(pairs.get(found).key(), value));
        } else {
            pairs.add(firstAbove(pairs, key), new Value.Pair(key, value));
        }
        return new Value.Obj(pairs);
    }

    public static Value index(Value container, Value key) {
        List<Value.Pair> elements = elements(container);
        int found = search(elements, key);
        return found >= 0 ? elements.get(found).value() : Value.UNDEFINED;
    }

    static Value index(Value root, List<Value> path) {
        return path.stream().reduce(root, Containers::index);
    }

    public static boolean contains(Value container, Value value) {
        return container instanceof Value.Set
                ? search(elements(container), value) >= 0
                : elements(container).stream().anyMatch(element -> Value.ORDER.compare(element.value(), value) == 0);
    }

    static Value count(Value container) {
        return container.depth() > 0 ? new Value.Int(elements(container).size()) : Value.UNDEFINED;
    }

    /** A view of any collection as keys with their values, in ascending order; none for any other value. */
    public static List<Value.Pair> elements(Value container) {
        if (container instanceof Value.Array array) {
            return view(array.items(), index -> new Value.Int(index));
        }
        if (container instanceof Value.Set set) {
            return view(set.members(), set.members()::get);
        }
        return container instanceof Value.Obj object ? object.pairs() : List.of();
    }

    /** The position of the least key above the given one. */
    private static int firstAbove(List<Value.Pair> elements, Value key) {
        return Math.abs(search(elements, key) + 1);
    }

    private static int search(List<Value.Pair> elements, Value key) {
        return Collections.binarySearch(
                elements, new Value.Pair(key, key), Comparator.comparing(Value.Pair::key, Value.ORDER));
    }

    private static List<Value> inserted(List<Value> values, int position, Value value) {
        List<Value> copy = new ArrayList<>(values);
        copy.add(position, value);
        return copy;
    }

    private static List<Value.Pair> view(List<Value> values, IntFunction<Value> key) {
        final class View extends AbstractList<Value.Pair> implements java.util.RandomAccess {
            @Override
            public Value.Pair get(int index) {
                return new Value.Pair(key.apply(index), values.get(index));
            }

            @Override
            public int size() {
                return values.size();
            }
        }
        return new View();
    }
}
