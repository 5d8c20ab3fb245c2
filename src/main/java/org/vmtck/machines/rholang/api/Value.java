package org.vmtck.machines.rholang.api;

import java.math.BigInteger;

/**
 * An immutable Rholang value: the document's nine, and the four numbers of the feature {@code numerics}.
 *
 * <p>{@code equals} compares structure. It is not CMP_EQ, which has its own rules for floats.
 */
public sealed interface Value extends Measured {
    Value NIL = new Nil();

    record Int(long value) implements Value {}

    record Bool(boolean value) implements Value {}

    record Str(String value) implements Value {}

    record Name(String value) implements Value {}

    record List(java.util.List<Value> items) implements Value {
        public List {
            items = Contents.ofValues(items);
        }
    }

    record Tuple(java.util.List<Value> items) implements Value {
        public Tuple {
            items = Contents.ofValues(items);
        }
    }

    record Map(java.util.List<Pair> pairs) implements Value {
        public Map {
            pairs = Contents.ofPairs(pairs);
        }
    }

    /** One key of a {@link Map} with its value. */
    record Pair(Value key, Value value) {}

    /** In a Par that an adapter answers, only the ref and the state of each process are read. */
    record Par(java.util.List<ProcessImage> processes) implements Value {
        public Par {
            processes = Contents.ofProcesses(processes);
        }
    }

    record Nil() implements Value {}

    @SuppressWarnings("JavaLangClash") // the machine's own name for the type
    record Float(double value) implements Value {}

    record BigInt(BigInteger value) implements Value {}

    /** Kept in lowest terms, with a positive denominator. */
    record BigRat(BigInteger numerator, BigInteger denominator) implements Value {
        public BigRat {
            BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
            numerator = numerator.divide(common);
            denominator = denominator.divide(common);
        }
    }

    /** The number {@code unscaled / 10^scale}. */
    record FixedPoint(BigInteger unscaled, int scale) implements Value {}
}
