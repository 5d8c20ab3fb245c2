package org.vmtck.machines.rvm.vm;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Value;

/** The builtins on numbers, the tests of a value's kind, and the conversion. */
final class ScalarBuiltins {
    static final List<Definition> NUMBERS = List.of(
            new Definition("abs", 1, given -> Arithmetic.abs(given.number(0))),
            new Definition("ceil", 1, given -> rounded(given.number(0), RoundingMode.CEILING)),
            new Definition("floor", 1, given -> rounded(given.number(0), RoundingMode.FLOOR)),
            new Definition("round", 1, given -> rounded(given.number(0), RoundingMode.HALF_UP)),
            new Definition("numbers.range", 2, given -> range(given.whole(0), given.whole(1), BigInteger.ONE)),
            new Definition("numbers.range_step", 3, given -> range(given.whole(0), given.whole(1), given.whole(2))),
            new Definition("rand.intn", 2, given -> draw(given.text(0), given.whole(1))));

    static final List<Definition> TYPES = Stream.concat(
                    Stream.of(new Definition(
                            "type_name",
                            1,
                            given -> new Value.Str(Kind.of(given.get(0)).typeName()))),
                    Stream.of(Kind.NULL, Kind.BOOLEAN, Kind.NUMBER, Kind.STRING, Kind.ARRAY, Kind.SET, Kind.OBJECT)
                            .map(kind -> new Definition(
                                    "is_" + kind.typeName(),
                                    1,
                                    given -> new Value.Bool(Kind.of(given.get(0)) == kind))))
            .toList();

    static final List<Definition> CONVERSIONS = List.of(new Definition("to_number", 1, ScalarBuiltins::toNumber));

    private static final Pattern JSON_NUMBER = Pattern.compile(
            "[ \t\r\n]*+(?<number>-?(?:0|[1-9]\\d*+)(?<rest>(?:\\.\\d++)?(?:[eE][-+]?\\d++)?))[ \t\r\n]*+");

    private ScalarBuiltins() {}

    /** A double beyond 2^53 is whole already, and stays a double (NUMBER.4). */
    static Value.Num rounded(Value.Num number, RoundingMode mode) {
        return number instanceof Value.Real real && Math.abs(real.value()) <= 0x1p53
                ? new Value.Int(new BigDecimal(real.value()).setScale(0, mode).toBigInteger())
                : number;
    }

    private static Value range(BigInteger first, BigInteger last, BigInteger step) {
        Arguments.require(step.signum() > 0, "expects a positive step");
        BigInteger distance = last.subtract(first);
        BigInteger count = distance.abs().divide(step).add(BigInteger.ONE);
        Arguments.require(count.bitLength() < Long.SIZE, "could not determine the number of elements");
        Meter.reserve(count.doubleValue() * new Value.Int(first.abs().max(last.abs())).estimatedBytes());
        BigInteger stride = step.multiply(BigInteger.valueOf(distance.signum()));
        return new Value.Array(Stream.iterate(first, stride::add)
                .limit(count.longValue())
                .<Value>map(Value.Int::new)
                .toList());
    }

    /** Any number below the bound is lawful, and one that follows from the arguments needs no cache. */
    private static Value draw(String seed, BigInteger bound) {
        Arguments.require(bound.signum() >= 0, "expects a bound that is not negative");
        long bits = new SplittableRandom(List.of(seed, bound).hashCode()).nextLong();
        return new Value.Int(BigInteger.valueOf(bits).mod(bound.max(BigInteger.ONE)));
    }

    private static Value toNumber(Arguments given) {
        if (given.get(0) instanceof Value.Str text) {
            return parse(text.value());
        }
        if (given.get(0) instanceof Value.Bool bool) {
            return new Value.Int(bool.value() ? 1 : 0);
        }
        return given.get(0) instanceof Value.Null ? new Value.Int(0) : given.number(0);
    }

    private static Value parse(String text) {
        Matcher parts = JSON_NUMBER.matcher(text);
        Arguments.require(
                parts.matches() && Double.isFinite(Double.parseDouble(text)), "could not parse string as number");
        return parts.group("rest").isEmpty()
                ? new Value.Int(new BigInteger(parts.group("number")))
                : new Value.Real(Double.parseDouble(text));
    }
}
