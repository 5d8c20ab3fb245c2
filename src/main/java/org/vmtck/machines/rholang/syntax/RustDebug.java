package org.vmtck.machines.rholang.syntax;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vmtck.base.shape.Numerals;
import org.vmtck.machines.rholang.api.Value;

/** The members of a listing's pools, which are spelled as Rust's {@code Debug} does. */
final class RustDebug {
    private static final String WHOLE = "(-?\\d{1," + Numerals.MAX_DIGITS + "}+)";
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u\\{(\\p{XDigit}{1,6})}|(.?))|\"");
    private static final List<Form> FORMS = List.of(
            new Form("Nil", parts -> Value.NIL),
            new Form(
                    "Bool\\((true|false)\\)",
                    parts -> new Value.Bool(parts.group(1).equals("true"))),
            new Form("Str\\(\"(.*)\"\\)", parts -> new Value.Str(unescape(parts.group(1)))),
            new Form("Name\\(\"(.*)\"\\)", parts -> new Value.Name(unescape(parts.group(1)))),
            new Form("Int\\(" + WHOLE + "\\)", parts -> new Value.Int(Long.parseLong(parts.group(1)))),
            new Form(
                    "Float\\((NaN|-?inf|[-+.\\de]++)\\)",
                    parts -> new Value.Float(Double.parseDouble(parts.group(1).replace("inf", "Infinity")))),
            new Form("BigInt\\(" + WHOLE + "\\)", parts -> new Value.BigInt(new BigInteger(parts.group(1)))),
            new Form(
                    "BigRat\\(Ratio \\{ numer: " + WHOLE + ", denom: " + WHOLE + " }\\)",
                    parts -> new Value.BigRat(new BigInteger(parts.group(1)), new BigInteger(parts.group(2)))),
            new Form("FixedPoint \\{ unscaled: " + WHOLE + ", scale: (\\d++) }", RustDebug::fixedPoint));

    private record Form(Pattern spelling, Function<MatchResult, Value> value) {
        Form(String spelling, Function<MatchResult, Value> value) {
            this(Pattern.compile(spelling, Pattern.DOTALL), value);
        }
    }

    private RustDebug() {}

    static Optional<Value> value(String text) {
        for (Form form : FORMS) {
            Matcher parts = form.spelling().matcher(text);
            if (parts.matches()) {
                try {
                    return Optional.of(form.value().apply(parts));
                } catch (IllegalArgumentException | ArithmeticException noSuchValue) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    private static Value fixedPoint(MatchResult parts) {
        int scale = Integer.parseInt(parts.group(2));
        if (scale > Numerals.MAX_DIGITS) {
            throw new IllegalArgumentException("too many decimals");
        }
        return new Value.FixedPoint(new BigInteger(parts.group(1)), scale);
    }

    private static String unescape(String quoted) {
        return ESCAPE.matcher(quoted).replaceAll(escape -> {
            String letter = escape.group(2);
            return Matcher.quoteReplacement(
                    escape.group(1) != null
                            ? Character.toString(Integer.parseInt(escape.group(1), 16))
                            : Assembler.escaped(letter == null ? "" : letter)
                                    .orElseThrow(IllegalArgumentException::new));
        });
    }
}
