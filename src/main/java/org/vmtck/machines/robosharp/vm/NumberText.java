package org.vmtck.machines.robosharp.vm;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.IntStream;

/** A Number as .NET prints it. */
final class NumberText {
    private static final int LEAST_PLAIN_EXPONENT = -4;
    private static final int MOST_PLAIN_EXPONENT = 16;

    private NumberText() {}

    static String of(double number) {
        if (number == 0) {
            return Double.toString(number).replace(".0", "");
        }
        BigDecimal digits = shortest(number);
        int exponent = digits.precision() - digits.scale() - 1;
        return exponent >= LEAST_PLAIN_EXPONENT && exponent <= MOST_PLAIN_EXPONENT
                ? digits.toPlainString()
                : digits.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                        + String.format(Locale.ROOT, "E%+03d", exponent);
    }

    // Before Java 19, Double.toString does not always give the fewest digits.
    private static BigDecimal shortest(double number) {
        return IntStream.iterate(1, precision -> precision + 1)
                .mapToObj(precision -> new BigDecimal(number).round(new MathContext(precision, RoundingMode.HALF_EVEN)))
                .filter(rounded -> Double.parseDouble(rounded.toString()) == number)
                .findFirst()
                .orElseThrow();
    }
}
