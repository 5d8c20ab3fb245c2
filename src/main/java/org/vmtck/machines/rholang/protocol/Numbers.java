package org.vmtck.machines.rholang.protocol;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.shape.Reading;
import org.vmtck.shape.Shape;

/** The one spelling of each number of the feature {@code numerics}. */
final class Numbers {
    static final int MAX_DIGITS = 40_000;

    static final Shape FLOAT =
            new Shape.Spelled("a float such as '1.5', 'NaN' or '-Infinity'", (text, mode) -> asFloat(text));
    static final Shape BIGINT =
            new Shape.Spelled("a whole number such as '10'" + digits(), (text, mode) -> asBigInt(text));
    static final Shape BIGRAT = new Shape.Spelled(
            "a fraction in lowest terms with a positive denominator, such as '-1/3' or '7/1'" + digits(),
            Numbers::asBigRat);
    static final Shape FIXED = new Shape.Spelled("a decimal such as '3.30'" + digits(), (text, mode) -> asFixed(text));

    private static final Pattern DOUBLE = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d++");
    private static final Pattern FRACTION = Pattern.compile("([-+]?\\d++)/([-+]?\\d++)");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d++(\\.\\d++)?");

    private Numbers() {}

    static String spell(Value.BigRat ratio) {
        return ratio.numerator() + "/" + ratio.denominator();
    }

    static Value.BigRat bigRat(String text) {
        int slash = text.indexOf('/');
        return new Value.BigRat(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
    }

    private static String digits() {
        return ", within the limit of " + MAX_DIGITS + " digits";
    }

    // Takes the spellings of Rust, Python, C and YAML too. Java spells no two doubles alike, NaNs apart.
    private static Optional<String> asFloat(String text) {
        return switch (text.toLowerCase(Locale.ROOT).replaceFirst("^\\+", "")) {
            case "nan", "-nan", ".nan" -> Optional.of("NaN");
            case "inf", "infinity", ".inf" -> Optional.of("Infinity");
            case "-inf", "-infinity", "-.inf" -> Optional.of("-Infinity");
            default -> fits(text, DOUBLE).map(number -> Double.toString(Double.parseDouble(number)));
        };
    }

    private static Optional<String> asBigInt(String text) {
        return fits(text, WHOLE).map(number -> new BigInteger(number).toString());
    }

    // A reply that is not in lowest terms is kept as it is: it is a wrong answer, and not a broken adapter.
    private static Optional<String> asBigRat(String text, Reading.Mode mode) {
        return fits(text, FRACTION)
                .filter(fraction -> new BigInteger(fraction.substring(fraction.indexOf('/') + 1)).signum() != 0)
                .filter(fraction ->
                        mode == Reading.Mode.WIRE || spell(bigRat(fraction)).equals(fraction));
    }

    private static Optional<String> asFixed(String text) {
        return fits(text, DECIMAL).map(number -> new BigDecimal(number).toPlainString());
    }

    private static Optional<String> fits(String text, Pattern grammar) {
        return text.length() <= MAX_DIGITS && grammar.matcher(text).matches() ? Optional.of(text) : Optional.empty();
    }
}
