package org.vmtck.machines.rvm.vm;

import static org.vmtck.machines.rvm.vm.Arguments.require;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vmtck.machines.rvm.api.Value;

/** One call of sprintf: it reads the format, and gives each verb its value. */
public final class Sprintf {
    /** Flags, a width, a precision and the verb. Before each of the last three may stand the index of a value. */
    public static final Pattern DIRECTIVE = Pattern.compile(
            "%(?<flags>[-+#0 ]*+)(?:\\[(?<widthAt>\\d++)])?(?<width>\\*|\\d++)?"
                    + "(?:\\.(?:\\[(?<precisionAt>\\d++)])?(?<precision>\\*|\\d*+))?(?:\\[(?<verbAt>\\d++)])?(?<verb>[^\\[])?");

    /** The directives of every edition. */
    public static final Pattern BASIC = Pattern.compile("%(?:\\d*+|\\.\\d*+)[^q]");

    private static final BigInteger LARGEST_COUNT = BigInteger.valueOf(1_000_000);

    private final List<Value> values;
    private final boolean isExtended;
    private final StringBuilder out = new StringBuilder();
    private int next;
    private boolean isReordered;
    private boolean hasABadIndex;

    private Sprintf(List<Value> values, boolean isExtended) {
        this.values = values;
        this.isExtended = isExtended;
    }

    /** The extended one also has flags, indexes, counts among the values, and the verbs q and t. */
    static Definition definition(boolean isExtended) {
        return new Definition("sprintf", 2, given -> new Sprintf(given.array(1), isExtended).format(given.text(0)));
    }

    private Value format(String format) {
        Matcher directive = DIRECTIVE.matcher(format);
        while (directive.find()) {
            directive.appendReplacement(out, "");
            require(directive.group("verb") != null, "misses a format verb");
            require(isExtended || BASIC.matcher(directive.group()).matches(), "does not support " + directive.group());
            expand(directive);
            Meter.reserve(out.length());
        }
        require(isReordered || next == values.size(), "is given more values than verbs");
        return new Value.Str(directive.appendTail(out).toString());
    }

    private void expand(Matcher directive) {
        hasABadIndex = directive.group().matches("(?s)%[-+#0 ]*+\\[\\d++][\\d.].*");
        OptionalInt width = count(directive.group("widthAt"), directive.group("width"), "%!(BADWIDTH)");
        OptionalInt precision = count(directive.group("precisionAt"), directive.group("precision"), "%!(BADPREC)");
        seek(directive.group("verbAt"));
        if (precision.orElse(0) < 0) {
            out.append("%!(BADPREC)");
            precision = OptionalInt.empty();
        }
        String verb = directive.group("verb");
        if (verb.equals("%")) {
            out.append(verb);
        } else if (hasABadIndex) {
            out.append("%!").append(verb).append("(BADINDEX)");
        } else {
            String flags = directive.group("flags") + (width.orElse(0) < 0 ? "-" : "");
            require(
                    verb.equals("q") || (flags.matches("0*+") && (width.isEmpty() || precision.isEmpty())),
                    "supports flags, and a width with a precision, only for %q");
            Value value = take();
            out.append(
                    isExtended && verb.equals("t") && value instanceof Value.Bool bool
                            ? String.valueOf(bool.value())
                            : new Verbs(flags, Math.abs(width.orElse(0)), precision).format(verb, value));
        }
    }

    private OptionalInt count(@Nullable String index, @Nullable String written, String complaint) {
        seek(index);
        if (written == null) {
            return OptionalInt.empty();
        }
        if (!written.equals("*")) {
            return OptionalInt.of(bounded(written));
        }
        if (take() instanceof Value.Num number && number.toDouble() % 1 == 0) {
            return OptionalInt.of(bounded(Arguments.whole(number)));
        }
        out.append(complaint);
        return OptionalInt.empty();
    }

    private void seek(@Nullable String index) {
        if (index != null) {
            int place = bounded(index);
            isReordered = true;
            if (place >= 1 && place <= values.size()) {
                next = place - 1;
            } else {
                hasABadIndex = true;
            }
        }
    }

    private Value take() {
        require(next < values.size(), "is given fewer values than verbs");
        return values.get(next++);
    }

    private static int bounded(String digits) {
        return bounded(BigInteger.valueOf((long) Double.parseDouble("0" + digits)));
    }

    private static int bounded(BigInteger count) {
        require(count.abs().compareTo(LARGEST_COUNT) <= 0, "is given too large a width, precision or index");
        return count.intValue();
    }
}
