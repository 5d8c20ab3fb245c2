package org.vmtck.base.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The decimal digits of a double, for the machines that print one. It needs only the JDK. */
public final class Digits {
    private Digits() {}

    /** The fewest that read back as this finite number. Before Java 19, Double.toString may give more. */
    public static BigDecimal shortest(double number) {
        BigDecimal exact = new BigDecimal(number);
        for (int precision = 1; ; precision++) {
            BigDecimal rounded = exact.round(new MathContext(precision, RoundingMode.HALF_EVEN));
            if (Double.parseDouble(rounded.toString()) == number) {
                return rounded;
            }
        }
    }

    /** The power of ten of the first digit. */
    public static int exponent(BigDecimal digits) {
        return digits.precision() - digits.scale() - 1;
    }
}
