package org.vmtck.base.shape;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlScalars;

/** The one spelling of the numbers that JSON cannot carry. */
public final class Numerals {
    public static final int MAX_DIGITS = 40_000;
    public static final String WITHIN_THE_LIMIT = ", within the limit of " + MAX_DIGITS + " digits";

    public static final Shape FLOAT =
            new Shape.Spelled("a float such as '1.5', 'NaN' or '-Infinity'", (text, mode) -> asFloat(text));
    public static final Shape BIGINT =
            new Shape.Spelled("a whole number such as '10'" + WITHIN_THE_LIMIT, (text, mode) -> asBigInt(text));

    private static final Pattern DOUBLE = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d++");

    private Numerals() {}

    /** As Double.toString does from Java 19 on. A jar's cases are spelled by its build, which may have had another JDK. */
    public static String spell(double number) {
        return NumberOutput.toString(number, true);
    }

    /** A scalar as plain JSON, with a number in its one spelling. */
    static Data plain(Data scalar, Reading reading) {
        if (!(scalar instanceof Data.Decimal given)) {
            return scalar;
        }
        String text = given.text();
        if (!isWithinTheLimit(text) || !text.matches("0x\\p{XDigit}++|0o[0-7]++|[-+]?[\\d.]++([eE][-+]?\\d{1,4})?")) {
            return reading.refuse(scalar, "a finite number" + WITHIN_THE_LIMIT);
        }
        BigDecimal number = text.matches("0[xo].*+")
                ? new BigDecimal(new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8))
                : new BigDecimal(text);
        String digits = number.toPlainString();
        return YamlScalars.typed(
                digits.contains(".") ? number.stripTrailingZeros().toPlainString() : digits);
    }

    public static Optional<String> fits(String text, Pattern grammar) {
        return isWithinTheLimit(text) && grammar.matcher(text).matches() ? Optional.of(text) : Optional.empty();
    }

    /** A sign, a point or a slash is no digit. */
    public static boolean isWithinTheLimit(String number) {
        return number.length() <= MAX_DIGITS
                || number.chars().filter(Character::isLetterOrDigit).count() <= MAX_DIGITS;
    }

    // Takes the spellings of Rust, Python, C and YAML too.  No two doubles are spelled alike, NaNs apart.
    private static Optional<String> asFloat(String text) {
        return switch (text.substring(text.startsWith("+") ? 1 : 0).toLowerCase(Locale.ROOT)) {
            case "nan", "-nan", ".nan" -> Optional.of("NaN");
            case "inf", "infinity", ".inf" -> Optional.of("Infinity");
            case "-inf", "-infinity", "-.inf" -> Optional.of("-Infinity");
            default -> fits(text, DOUBLE).map(number -> spell(Double.parseDouble(number)));
        };
    }

    private static Optional<String> asBigInt(String text) {
        return fits(text, WHOLE).map(number -> new BigInteger(number).toString());
    }
}
