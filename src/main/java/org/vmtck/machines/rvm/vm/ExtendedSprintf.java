package org.vmtck.machines.rvm.vm;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.vmtck.machines.rvm.api.Value;

/** The later edition's sprintf, which also has flags, indexes, counts among the values, and the verbs q and t. */
final class ExtendedSprintf extends Sprintf {
    private boolean isReordered;
    private boolean hasABadIndex;
    private String complaints = "";

    ExtendedSprintf(List<Value> values) {
        super(values);
    }

    @Override
    String expand(Matcher directive) {
        complaints = "";
        hasABadIndex = directive.group().matches("(?s)%[-+#0 ]*+\\[\\d++][\\d.].*");
        OptionalInt width = count(directive.group("widthAt"), directive.group("width"), "%!(BADWIDTH)");
        OptionalInt precision = count(directive.group("precisionAt"), directive.group("precision"), "%!(BADPREC)");
        seek(directive.group("verbAt"));
        if (precision.orElse(0) < 0) {
            complaints += "%!(BADPREC)";
            precision = OptionalInt.empty();
        }
        String verb = directive.group("verb");
        if (hasABadIndex) {
            return complaints + "%!" + verb + "(BADINDEX)";
        }
        String flags = directive.group("flags") + (width.orElse(0) < 0 ? "-" : "");
        Arguments.require(
                verb.equals("q") || (flags.matches("0*+") && (width.isEmpty() || precision.isEmpty())),
                "supports flags, and a width with a precision, only for %q");
        return complaints + format(new Verbs(flags, Math.abs(width.orElse(0)), precision), verb, take());
    }

    @Override
    boolean isDone() {
        return isReordered || super.isDone();
    }

    private static String format(Verbs verbs, String verb, Value value) {
        if (verb.equals("q")) {
            return new QuotingVerb(verbs).format(value);
        }
        return verbs.format(verb.equals("t") && value instanceof Value.Bool ? "v" : verb, value);
    }

    private OptionalInt count(@Nullable String index, @Nullable String given, String complaint) {
        seek(index);
        if (!"*".equals(given)) {
            return written(given);
        }
        if (take() instanceof Value.Num number && number.toDouble() % 1 == 0) {
            return OptionalInt.of(bounded(number.toDouble()));
        }
        complaints += complaint;
        return OptionalInt.empty();
    }

    private void seek(@Nullable String index) {
        written(index).ifPresent(place -> {
            isReordered = true;
            if (place >= 1 && place <= values.size()) {
                next = place - 1;
            } else {
                hasABadIndex = true;
            }
        });
    }
}
