package org.vmtck.machines.rvm.vm;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vmtck.machines.rvm.api.Value;

/** The builtins on strings. Their positions and lengths are in code points. */
final class StringBuiltins {
    private static final String WHITE_SPACE = IntStream.rangeClosed(0, '\u3000')
            .mapToObj(Character::toString)
            .filter(Pattern.compile("\\p{IsWhite_Space}").asPredicate())
            .collect(Collectors.joining());

    static final List<Definition> ALL = List.of(
            test("contains", String::contains),
            test("startswith", String::startsWith),
            test("endswith", String::endsWith),
            anyMatch("strings.any_prefix_match", String::startsWith),
            anyMatch("strings.any_suffix_match", String::endsWith),
            change("upper", text -> text.toUpperCase(Locale.ROOT)),
            change("lower", text -> text.toLowerCase(Locale.ROOT)),
            change("strings.reverse", text -> new StringBuilder(text).reverse().toString()),
            change("trim_space", text -> trim(text, WHITE_SPACE)),
            cut("trim", StringBuiltins::trim),
            cut("trim_left", StringBuiltins::trimLeft),
            cut("trim_right", StringBuiltins::trimRight),
            cut("trim_prefix", (text, prefix) -> text.startsWith(prefix) ? text.substring(prefix.length()) : text),
            cut(
                    "trim_suffix",
                    (text, suffix) ->
                            text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text),
            new Definition("concat", 2, given -> new Value.Str(join(given.text(0), given.texts(1)))),
            new Definition(
                    "split",
                    2,
                    given -> new Value.Array(split(given.text(0), given.text(1)).stream()
                            .<Value>map(Value.Str::new)
                            .toList())),
            new Definition("replace", 3, given -> new Value.Str(replace(given.text(0), given.text(1), given.text(2)))),
            new Definition("strings.replace_n", 2, given -> replaceEach(given.object(0), given.text(1))),
            new Definition(
                    "strings.count",
                    2,
                    given -> new Value.Int(around(given.text(0), given.text(1)).size() - 1)),
            new Definition(
                    "indexof", 2, given -> positions(given).stream().findFirst().orElse(new Value.Int(-1))),
            new Definition("indexof_n", 2, given -> new Value.Array(positions(given))),
            new Definition("substring", 3, StringBuiltins::substring),
            new Definition("format_int", 2, StringBuiltins::formatInt),
            Sprintf.definition(Sprintf::new));

    private StringBuiltins() {}

    private static Definition test(String name, BiPredicate<String, String> holds) {
        return new Definition(name, 2, given -> new Value.Bool(holds.test(given.text(0), given.text(1))));
    }

    private static Definition change(String name, UnaryOperator<String> function) {
        return new Definition(name, 1, given -> new Value.Str(function.apply(given.text(0))));
    }

    private static Definition cut(String name, BinaryOperator<String> function) {
        return new Definition(name, 2, given -> new Value.Str(function.apply(given.text(0), given.text(1))));
    }

    private static Definition anyMatch(String name, BiPredicate<String, String> holds) {
        return new Definition(name, 2, given -> {
            List<String> bases = oneOrMany(given, 1);
            return new Value.Bool(oneOrMany(given, 0).stream()
                    .anyMatch(text -> bases.stream().anyMatch(base -> holds.test(text, base))));
        });
    }

    private static List<String> oneOrMany(Arguments given, int index) {
        return given.get(index) instanceof Value.Str one ? List.of(one.value()) : given.texts(index);
    }

    private static String trim(String text, String cutset) {
        return trimLeft(trimRight(text, cutset), cutset);
    }

    private static String trimLeft(String text, String cutset) {
        BitSet unwanted = new BitSet();
        cutset.codePoints().forEach(unwanted::set);
        return of(text.codePoints().dropWhile(unwanted::get));
    }

    private static String trimRight(String text, String cutset) {
        String backwards = new StringBuilder(text).reverse().toString();
        return text.substring(0, trimLeft(backwards, cutset).length());
    }

    private static String join(String delimiter, List<String> parts) {
        Meter.reserve((double) delimiter.length() * parts.size());
        return String.join(delimiter, parts);
    }

    private static List<String> split(String text, String delimiter) {
        List<String> parts = around(text, delimiter);
        return delimiter.isEmpty() ? parts.subList(1, parts.size() - 1) : parts;
    }

    /** What lies before, between and after the matches. The empty string matches on each side of every character. */
    private static List<String> around(String text, String sought) {
        List<String> parts = new ArrayList<>();
        int from = 0;
        for (int at = text.indexOf(sought); at >= 0; at = next(text, sought, from)) {
            parts.add(text.substring(from, at));
            from = at + sought.length();
            Meter.reserve(parts.size() * (double) Long.SIZE);
        }
        parts.add(text.substring(from));
        return parts;
    }

    private static int next(String text, String sought, int from) {
        if (sought.isEmpty()) {
            return from < text.length() ? text.offsetByCodePoints(from, 1) : -1;
        }
        return text.indexOf(sought, from);
    }

    private static String replace(String text, String old, String instead) {
        return join(instead, around(text, old));
    }

    private static Value replaceEach(Value.Obj patterns, String text) {
        String result = text;
        for (Value.Pair pattern : patterns.pairs()) {
            result = replace(result, Arguments.text(pattern.key()), Arguments.text(pattern.value()));
            Meter.checkSize(new Value.Str(result));
        }
        return new Value.Str(result);
    }

    private static List<Value> positions(Arguments given) {
        String text = given.text(0);
        String sought = given.text(1);
        List<Value> found = new ArrayList<>();
        for (int at = 0, position = 0; at < text.length(); at = text.offsetByCodePoints(at, 1), position++) {
            if (text.startsWith(sought, at)) {
                found.add(new Value.Int(position));
                Meter.reserve(found.size() * (double) Long.SIZE);
            }
        }
        return found;
    }

    private static Value substring(Arguments given) {
        String text = given.text(0);
        Arguments.require(given.whole(1).signum() >= 0, "is given a negative offset");
        return new Value.Str(of(text.codePoints()
                .skip(given.position(1, text.length()))
                .limit(given.whole(2).signum() < 0 ? text.length() : given.position(2, text.length()))));
    }

    private static Value formatInt(Arguments given) {
        int base = given.position(1, Character.MAX_RADIX);
        Arguments.require(Set.of(2, 8, 10, 16).contains(base), "expects base to be one of 2, 8, 10, 16");
        return new Value.Str(Arguments.whole(ScalarBuiltins.rounded(given.number(0), RoundingMode.DOWN))
                .toString(base));
    }

    static String of(IntStream codePoints) {
        int[] all = codePoints.toArray();
        return new String(all, 0, all.length);
    }
}
