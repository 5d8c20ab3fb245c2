package org.vmtck.machines.robosharp.vm;

import java.math.BigDecimal;
import java.util.Locale;
import org.vmtck.base.text.Digits;

/** A Number as .NET prints it. */
final class NumberText {
    private static final int LEAST_PLAIN_EXPONENT = -4;
    private static final int MOST_PLAIN_EXPONENT = 16;

    private NumberText() {}

    static String of(double number) {
        if (number == 0) {
            return Double.toString(number).replace(".0", "");
        }
        BigDecimal digits = Digits.shortest(number);
        int exponent = Digits.exponent(digits);
        return exponent >= LEAST_PLAIN_EXPONENT && exponent <= MOST_PLAIN_EXPONENT
                ? digits.toPlainString()
                : digits.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                        + String.format(Locale.ROOT, "E%+03d", exponent);
    }
}
