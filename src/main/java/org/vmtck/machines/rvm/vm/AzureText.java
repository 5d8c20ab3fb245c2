package org.vmtck.machines.rvm.vm;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vmtck.machines.rvm.api.Value;

/** How Azure Policy reads and matches strings. */
final class AzureText {
    private static final int DOTLESS_I = 0x131;
    private static final Pattern NUMBER = Pattern.compile(
            "\\p{IsWhite_Space}*+([+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+)\\p{IsWhite_Space}*+");

    private AzureText() {}

    /** Unicode's full case folding, which the JDK lacks. A character at a time, so that no neighbour counts. */
    static String folded(String text) {
        return text.codePoints()
                .mapToObj(each -> each == DOTLESS_I
                        ? Character.toString(each)
                        : Character.toString(each)
                                .toLowerCase(Locale.ROOT)
                                .toUpperCase(Locale.ROOT)
                                .toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
    }

    static Optional<Value> number(String text) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Value.Int(Long.parseLong(number.group(1))));
        } catch (NumberFormatException beyondLongs) {
            return Optional.of(new Value.Real(Double.parseDouble(number.group(1))));
        }
    }

    /** POLICY_CONDITION.6. Only the latest star is ever tried again, which is enough. */
    static boolean isLike(String text, String wildcards) {
        int[] input = text.codePoints().toArray();
        int[] pattern = wildcards.codePoints().toArray();
        OptionalInt afterStar = OptionalInt.empty();
        int swallowed = 0;
        int next = 0;
        for (int at = 0; at < input.length; ) {
            if (next < pattern.length && pattern[next] == '*') {
                afterStar = OptionalInt.of(++next);
                swallowed = at;
            } else if (next < pattern.length && (pattern[next] == '?' || pattern[next] == input[at])) {
                next++;
                at++;
            } else if (afterStar.isPresent()) {
                next = afterStar.getAsInt();
                at = ++swallowed;
            } else {
                return false;
            }
        }
        return Arrays.stream(pattern).skip(next).allMatch(left -> left == '*');
    }

    /** POLICY_CONDITION.7. */
    static boolean matches(String text, String signs) {
        int[] input = text.codePoints().toArray();
        int[] pattern = signs.codePoints().toArray();
        return input.length == pattern.length
                && IntStream.range(0, input.length).allMatch(i -> fits(input[i], pattern[i]));
    }

    private static boolean fits(int character, int sign) {
        return switch (sign) {
            case '.' -> true;
            case '#' -> Character.toString(character).matches("[0-9]");
            case '?' -> Character.toString(character).matches("[A-Za-z]");
            default -> character == sign;
        };
    }
}
