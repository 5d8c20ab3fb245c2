package org.vmtck.machines.rvm.api;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;

/**
 * An immutable Rego value, of one of eight kinds. A number is an {@link Int} or a {@link Real}.
 *
 * <p>{@link #ORDER} is the VM's own order and equality. {@code equals} is stricter, and tells 1 from 1.0.
 */
public sealed interface Value extends Measured {
    Value NULL = new Null();
    Value UNDEFINED = new Undefined();
    Comparator<Value> ORDER = Order::compare;

    record Null() implements Value {}

    record Bool(boolean value) implements Value {}

    /** The kind Number. */
    sealed interface Num extends Value {
        double toDouble();
    }

    record Int(BigInteger value) implements Num {
        public Int(long value) {
            this(BigInteger.valueOf(value));
        }

        @Override
        public double toDouble() {
            return value.doubleValue();
        }
    }

    record Real(double value) implements Num {
        @Override
        public double toDouble() {
            return value;
        }
    }

    record Str(String value) implements Value {}

    record Array(List<Value> items) implements Value {
        public Array {
            items = Members.ofValues(items);
        }
    }

    /** Kept in ascending order, with the first of any equal members. */
    record Set(List<Value> members) implements Value {
        public Set {
            members = Members.ofValues(Order.sorted(members, member -> member));
        }
    }

    /** The kind Object. Kept in ascending order of keys, with the first of any pairs that have equal keys. */
    record Obj(List<Pair> pairs) implements Value {
        public Obj {
            pairs = Members.ofPairs(Order.sorted(pairs, Pair::key));
        }
    }

    record Pair(Value key, Value value) {}

    record Undefined() implements Value {}
}
