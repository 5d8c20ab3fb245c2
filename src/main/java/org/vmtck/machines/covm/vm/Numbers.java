package org.vmtck.machines.covm.vm;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vmtck.base.text.Digits;

/** Truth, closeness, and numbers as text. */
public final class Numbers {
    private static final double EPSILON = 0x1p-52;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern NAMED = Pattern.compile("([-+]?)(inf|infinity|(nan))", Pattern.CASE_INSENSITIVE);

    private Numbers() {}

    public static boolean isTrue(double value) {
        return value == 0;
    }

    static double truth(boolean holds) {
        return holds ? 0 : 1;
    }

    /** VALUE.3. */
    public static boolean areClose(double a, double b) {
        return Math.abs(a - b) < EPSILON;
    }

    /** ASSERTION.1. NaN is neither close nor apart. */
    static boolean areApart(double a, double b) {
        return Math.abs(a - b) >= EPSILON;
    }

    /** DSL.9. */
    public static OptionalDouble parse(String text) {
        Matcher named = NAMED.matcher(text);
        if (named.matches()) {
            return OptionalDouble.of(
                    named.group(3) == null ? Double.parseDouble(named.group(1) + "Infinity") : Double.NaN);
        }
        return DECIMAL.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
    }

    /** STORE_P.2. */
    static String stored(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return Double.toString(value).replace(".0", "").replace("Infinity", "inf");
        }
        return Digits.shortest(value).toPlainString();
    }

    public static String dumped(List<Double> values) {
        return values.stream().map(Numbers::dumped).collect(Collectors.joining(", ", "[", "]"));
    }

    /** DUMP.2. */
    public static String dumped(double value) {
        if (!Double.isFinite(value)) {
            return stored(value);
        }
        if (value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e16)) {
            return stored(value) + (value == Math.rint(value) ? ".0" : "");
        }
        BigDecimal digits = Digits.shortest(value);
        int exponent = Digits.exponent(digits);
        return digits.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
