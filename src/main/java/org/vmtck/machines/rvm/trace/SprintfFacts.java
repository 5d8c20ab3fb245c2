package org.vmtck.machines.rvm.trace;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Sprintf;

/**
 * What each directive of a format and its value say of the rules that decide sprintf.
 *
 * @param isExtended whether the edition has flags, indexes and the verbs q and t
 */
record SprintfFacts(String format, List<Value> values, boolean isExtended, Facts facts) {
    void note(Optional<Value> result) {
        List<String> directives = Sprintf.DIRECTIVE
                .matcher(format)
                .results()
                .map(MatchResult::group)
                .filter(directive -> !directive.equals("%%"))
                .toList();
        boolean picksValues = directives.stream().anyMatch(directive -> directive.matches("(?s).*[*\\[].*"));
        boolean isClean = result.orElse(Value.UNDEFINED) instanceof Value.Str text
                && !text.value().contains("%!");
        facts.is("picks-values", picksValues);
        facts.is("bad-format", directives.size() != values.size() && !picksValues);
        facts.doubtful(picksValues && !isClean);
        directives.forEach(this::directive);
        if (picksValues) {
            directives.forEach(directive -> values.forEach(value -> pair(directive, value)));
        } else {
            IntStream.range(0, Math.min(directives.size(), values.size()))
                    .forEach(i -> pair(directives.get(i), values.get(i)));
        }
    }

    private void directive(String directive) {
        boolean isBasic = directive.matches("(?s)%(?:\\d*+|\\.\\d*+).?");
        facts.is("verb:q", directive.endsWith("q"));
        facts.is("flags", directive.matches("%0*+[-+# ].*[^q]|.*[\\d*]\\..*[^q]"));
        facts.is("bad-format", !directive.matches(".*[svdxXoObceEfFgGqt]"));
        facts.unspecified((!isBasic && !isExtended) || directive.matches(".+%"));
        facts.doubtful(directive.matches("(?s).*(?:\\d{3}|[^ -~]).*"));
    }

    private void pair(String directive, Value value) {
        String verb = directive.substring(directive.length() - 1);
        boolean isSized = directive.matches("%[\\d.]++.");
        facts.is("double", ValueFacts.parts(value).anyMatch(Value.Real.class::isInstance));
        facts.unspecified(ValueFacts.parts(value).anyMatch(SprintfFacts::isOdd));
        if ("svq".contains(verb)) {
            facts.is("notation", !verb.equals("q") && (verb.equals("v") || !(value instanceof Value.Str)));
            facts.is("own-notation", !verb.equals("q") && hasItsOwnNotation(verb, value));
            facts.decides("ORDER.3", ValueFacts.parts(value).anyMatch(ValueFacts::isSortedAcrossKinds));
            facts.unspecified(
                    verb.equals("q")
                            ? value instanceof Value.Real && directive.matches(".*(?:[+ ]|#.*\\.).*")
                            : isSized);
        } else if (value instanceof Value.Num number) {
            number(directive, verb, number);
        } else if (isExtended && verb.equals("t") && value instanceof Value.Bool) {
            facts.is("verb:t");
            facts.unspecified(isSized);
        } else {
            facts.unspecified(!"Tp".contains(verb)); // the real VM writes nothing
        }
    }

    private void number(String directive, String verb, Value.Num number) {
        boolean isNegative = number.toDouble() < 0;
        boolean takesIntegers = "dxXoOb".contains(verb);
        boolean hasAPrecision = directive.contains(".");
        facts.is("other-base", "xXoObc".contains(verb));
        facts.is("width", directive.matches("%\\d++[dxX]"));
        facts.is("negative", isNegative && takesIntegers);
        facts.is("verb:o", verb.equals("o"));
        facts.is("double", "eEfF".contains(verb));
        facts.is("bad-format", verb.equals("t") || (verb.equals("c") && !isACharacter(number.toDouble())));
        facts.unspecified("gG".contains(verb)
                || directive.matches("%\\d++[bceE]|%0\\d++[oO]|%\\.\\d{2,}+.")
                || (hasAPrecision && !"fF".contains(verb))
                || (isNegative && !takesIntegers && directive.startsWith("%0"))
                || (number instanceof Value.Real && Math.abs(number.toDouble()) >= 0x1p53 && !"eE".contains(verb)));
        facts.doubtful(verb.equals("c") && number.toDouble() > Integer.MAX_VALUE);
    }

    private static boolean isACharacter(double code) {
        return code >= 0
                && code <= Character.MAX_CODE_POINT
                && (code < Character.MIN_SURROGATE || code > Character.MAX_SURROGATE);
    }

    private static boolean isOdd(Value value) {
        return value instanceof Value.Real real
                && (!Double.isFinite(real.value()) || real.equals(new Value.Real(-0.0)));
    }

    /** Whether another implementation of Rego would write it otherwise. */
    private static boolean hasItsOwnNotation(String verb, Value value) {
        return !(value instanceof Value.Str)
                && (verb.equals("s")
                        || ValueFacts.parts(value)
                                .anyMatch(part -> part.equals(new Value.Set(List.of()))
                                        || (part instanceof Value.Str text
                                                && !text.value().matches("[ -~\t\n\r\\p{L}]*+"))));
    }
}
