package org.vmtck.machines.rvm.vm;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.vmtck.base.text.Digits;
import org.vmtck.machines.rvm.api.Value;

/** How sprintf writes one value, under the flags, width and precision of its directive. */
record Verbs(String flags, int width, OptionalInt precision) {
    String format(String verb, Value value) {
        return switch (verb) {
            case "s", "v" -> value instanceof Value.Str text ? text.value() : notation(value, Verbs::jsonString, "{}");
            case "T", "p" -> throw new Fault("does not support %" + verb);
            default -> value instanceof Value.Num number ? number(verb, number) : "";
        };
    }

    private String number(String verb, Value.Num number) {
        return switch (verb) {
            case "d" -> integer(number, "", 10);
            case "x" -> integer(number, "", 16);
            case "X" -> integer(number, "", 16).toUpperCase(Locale.ROOT);
            case "o" -> integer(number, "0O", 8);
            case "O" -> integer(number, "0o", 8);
            case "b" -> Arguments.whole(number).toString(2);
            case "c" -> character(Arguments.whole(number));
            case "e", "E" -> scientific(decimal(number), verb + "%d");
            case "f", "F", "g", "G" ->
                number instanceof Value.Real real && precision.isPresent()
                        ? fixed(real.value(), precision.getAsInt())
                        : paddedNumber(decimal(number).toPlainString());
            default -> throw new Fault("is given a number for %" + verb);
        };
    }

    private String integer(Value.Num number, String prefix, int base) {
        BigInteger whole = Arguments.whole(number);
        return paddedNumber(
                (whole.signum() < 0 ? "-" : "") + prefix + whole.abs().toString(base));
    }

    static String character(BigInteger code) {
        Arguments.require(isACharacter(code), "is given no character for %c");
        return Character.toString(code.intValue());
    }

    static boolean isACharacter(BigInteger code) {
        return code.bitLength() < Integer.SIZE
                && Character.isValidCodePoint(code.intValue())
                && Character.getType(code.intValue()) != Character.SURROGATE;
    }

    /** It is the scaled double that is rounded, so 2.675 and 0.125 both go up. */
    private static String fixed(double number, int places) {
        double scale = Math.pow(10, places);
        double rounded = ScalarBuiltins.rounded(new Value.Real(Math.abs(number) * scale), RoundingMode.HALF_UP)
                        .toDouble()
                / scale;
        Arguments.require(Double.isFinite(rounded), "cannot write that many places");
        return (number < 0 ? "-" : "")
                + new BigDecimal(rounded)
                        .setScale(places, RoundingMode.HALF_EVEN)
                        .toPlainString();
    }

    static BigDecimal decimal(Value.Num number) {
        if (number instanceof Value.Int whole) {
            return new BigDecimal(whole.value());
        }
        Arguments.require(Double.isFinite(number.toDouble()), "is given a number that is not finite");
        return Digits.shortest(number.toDouble()).stripTrailingZeros();
    }

    static String scientific(BigDecimal digits, String exponentFormat) {
        int exponent = Digits.exponent(digits);
        return digits.scaleByPowerOfTen(-exponent).toPlainString()
                + String.format(Locale.ROOT, exponentFormat, exponent);
    }

    static String notation(Value value, UnaryOperator<String> quoting, String emptySet) {
        if (value instanceof Value.Obj object) {
            return object.pairs().stream()
                    .map(pair ->
                            notation(pair.key(), quoting, emptySet) + ": " + notation(pair.value(), quoting, emptySet))
                    .collect(joining(", ", "{", "}"));
        }
        List<String> members = Containers.elements(value).stream()
                .map(element -> notation(element.value(), quoting, emptySet))
                .toList();
        return switch (Kind.of(value)) {
            case NULL -> "null";
            case BOOLEAN -> String.valueOf(((Value.Bool) value).value());
            case NUMBER -> decimal((Value.Num) value).toPlainString();
            case STRING -> quoting.apply(Arguments.text(value));
            case ARRAY -> "[" + String.join(", ", members) + "]";
            case SET -> members.isEmpty() ? emptySet : "{" + String.join(", ", members) + "}";
            default -> "#undefined";
        };
    }

    private static String jsonString(String text) {
        return text.codePoints()
                .mapToObj(c -> {
                    int named = "\"\\\b\f\n\r\t".indexOf(c);
                    if (named >= 0) {
                        return "\\" + "\"\\bfnrt".charAt(named);
                    }
                    return c < ' ' ? String.format("\\u%04x", c) : Character.toString(c);
                })
                .collect(joining("", "\"", "\""));
    }

    String padded(String text) {
        int lacking = Math.max(0, width - text.codePointCount(0, text.length()));
        return flags.contains("-")
                ? text + " ".repeat(lacking)
                : (flags.contains("0") ? "0" : " ").repeat(lacking) + text;
    }

    /** Zeros go after the sign. */
    String paddedNumber(String digits) {
        return padded(digits).replaceFirst("^(0++)-", "-$1");
    }
}
