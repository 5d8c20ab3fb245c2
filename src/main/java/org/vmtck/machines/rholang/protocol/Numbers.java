package org.vmtck.machines.rholang.protocol;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Pattern;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Numerals;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.machines.rholang.api.Value;

/** The one spelling of each number of the feature {@code numerics}. */
final class Numbers {
    static final Codec<Value.Float> FLOAT = Codec.text(Numerals.FLOAT)
            .as(text -> new Value.Float(Double.parseDouble(text)), number -> Numerals.spell(number.value()));
    static final Codec<Value.BigInt> BIGINT = Codec.text(Numerals.BIGINT)
            .as(
                    text -> new Value.BigInt(new BigInteger(text)),
                    number -> number.value().toString());
    static final Codec<Value.BigRat> BIGRAT = Codec.text(new Shape.Spelled(
                    "a fraction in lowest terms with a positive denominator, such as '-1/3' or '7/1'"
                            + Numerals.WITHIN_THE_LIMIT,
                    Numbers::asBigRat))
            .as(Numbers::bigRat, Numbers::spell);
    static final Codec<Value.FixedPoint> FIXED = Codec.text(new Shape.Spelled(
                    "a decimal such as '3.30'" + Numerals.WITHIN_THE_LIMIT, (text, mode) -> asFixed(text)))
            .as(BigDecimal::new, BigDecimal::toPlainString)
            .as(
                    number -> new Value.FixedPoint(number.unscaledValue(), number.scale()),
                    fixed -> new BigDecimal(fixed.unscaled(), fixed.scale()));

    private static final Pattern FRACTION = Pattern.compile("([-+]?\\d++)/([-+]?\\d++)");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d++(\\.\\d++)?");

    private Numbers() {}

    private static String spell(Value.BigRat ratio) {
        return ratio.numerator() + "/" + ratio.denominator();
    }

    private static Value.BigRat bigRat(String text) {
        int slash = text.indexOf('/');
        return new Value.BigRat(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
    }

    // A reply that is not in lowest terms is kept as it is: it is a wrong answer, and not a broken adapter.
    private static Optional<String> asBigRat(String text, Reading.Mode mode) {
        return Numerals.fits(text, FRACTION)
                .filter(fraction -> new BigInteger(fraction.substring(fraction.indexOf('/') + 1)).signum() != 0)
                .filter(fraction ->
                        mode == Reading.Mode.WIRE || spell(bigRat(fraction)).equals(fraction));
    }

    private static Optional<String> asFixed(String text) {
        return Numerals.fits(text, DECIMAL).map(number -> new BigDecimal(number).toPlainString());
    }
}
