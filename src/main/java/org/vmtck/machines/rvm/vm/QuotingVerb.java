package org.vmtck.machines.rvm.vm;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.vmtck.base.text.Digits;
import org.vmtck.machines.rvm.api.Value;

/** The verb q of sprintf, which quotes as Go does. */
record QuotingVerb(Verbs directive) {
    private static final Pattern PRINTABLE = Pattern.compile("[\\p{L}\\p{M}\\p{N}\\p{P}\\p{S} ]");
    private static final Pattern NEEDS_ESCAPES = Pattern.compile("[`\\x{FEFF}\\p{Cntrl}&&[^\t]]");

    String format(Value value) {
        return value instanceof Value.Num number ? quotedNumber(number) : directive.padded(quoted(value));
    }

    private String quoted(Value value) {
        String whole = value instanceof Value.Str str
                ? str.value()
                : Verbs.notation(value, inner -> goString(inner, '"', false), "set()");
        String text =
                StringBuiltins.of(whole.codePoints().limit(directive.precision().orElse(whole.length())));
        return directive.flags().contains("#") && !NEEDS_ESCAPES.matcher(text).find()
                ? "`" + text + "`"
                : goString(text, '"', directive.flags().contains("+"));
    }

    private String quotedNumber(Value.Num number) {
        if (!(number instanceof Value.Int whole)) {
            return "%!q(float64=" + directive.paddedNumber(general(number)) + ")";
        }
        if (whole.value().bitLength() >= Long.SIZE) {
            return "%!q(big.Int=" + whole.value() + ")";
        }
        String character = Verbs.isACharacter(whole.value()) ? Verbs.character(whole.value()) : "\uFFFD";
        return directive.padded(goString(character, '\'', directive.flags().contains("+")));
    }

    /** The precision counts significant digits here, and says from where on there is an exponent. */
    private String general(Value.Num number) {
        int significant = Math.max(1, directive.precision().orElse(6));
        BigDecimal digits = Verbs.decimal(number);
        if (directive.precision().isPresent()) {
            digits = new BigDecimal(number.toDouble())
                    .round(new MathContext(significant, RoundingMode.HALF_EVEN))
                    .stripTrailingZeros();
        }
        if (directive.flags().contains("#")) {
            digits = digits.setScale(digits.scale() + Math.max(0, significant - digits.precision()));
        }
        int exponent = Digits.exponent(digits);
        return exponent < -4 || exponent >= significant ? Verbs.scientific(digits, "e%+03d") : digits.toPlainString();
    }

    private static String goString(String text, char quote, boolean asciiOnly) {
        return quote
                + text.codePoints()
                        .mapToObj(c -> goCharacter(c, quote, asciiOnly))
                        .collect(joining())
                + quote;
    }

    private static String goCharacter(int c, char quote, boolean asciiOnly) {
        int named = (quote + "\\\u0007\b\f\n\r\t\u000B").indexOf(c);
        if (named >= 0) {
            return "\\" + (quote + "\\abfnrtv").charAt(named);
        }
        boolean isAscii = c < 0x80;
        if (PRINTABLE.matcher(Character.toString(c)).matches() && (isAscii || !asciiOnly)) {
            return Character.toString(c);
        }
        if (isAscii) {
            return String.format("\\x%02x", c);
        }
        return Character.isBmpCodePoint(c) ? String.format("\\u%04x", c) : String.format("\\U%08x", c);
    }
}
