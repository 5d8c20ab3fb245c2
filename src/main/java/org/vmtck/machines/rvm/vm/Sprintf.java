package org.vmtck.machines.rvm.vm;

import static org.vmtck.machines.rvm.vm.Arguments.require;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vmtck.machines.rvm.api.Value;

/** One call of sprintf: it reads the format, and gives each verb its value. */
public sealed class Sprintf permits ExtendedSprintf {
    /** Flags, a width, a precision and the verb. Before each of the last three may stand the index of a value. */
    public static final Pattern DIRECTIVE = Pattern.compile(
            "%(?<flags>[-+#0 ]*+)(?:\\[(?<widthAt>\\d++)])?(?<width>\\*|\\d++)?"
                    + "(?:\\.(?:\\[(?<precisionAt>\\d++)])?(?<precision>\\*|\\d*+))?(?:\\[(?<verbAt>\\d++)])?(?<verb>[^\\[])?");

    private static final Pattern BASIC = Pattern.compile("%(?:\\d*+|\\.\\d*+)[^q]");
    private static final int LARGEST_COUNT = 1_000_000;

    final List<Value> values;
    int next;

    Sprintf(List<Value> values) {
        this.values = values;
    }

    static Definition definition(Function<List<Value>, Sprintf> call) {
        return new Definition("sprintf", 2, given -> call.apply(given.array(1)).format(given.text(0)));
    }

    private Value format(String format) {
        StringBuilder out = new StringBuilder();
        Matcher directive = DIRECTIVE.matcher(format);
        while (directive.find()) {
            directive.appendReplacement(out, "");
            require(directive.group("verb") != null, "misses a format verb");
            out.append(directive.group("verb").equals("%") ? "%" : expand(directive));
            Meter.reserve(out.length());
        }
        require(isDone(), "is given more values than verbs");
        return new Value.Str(directive.appendTail(out).toString());
    }

    String expand(Matcher directive) {
        require(BASIC.matcher(directive.group()).matches(), "does not support " + directive.group());
        return new Verbs(
                        directive.group("flags"),
                        written(directive.group("width")).orElse(0),
                        written(directive.group("precision")))
                .format(directive.group("verb"), take());
    }

    boolean isDone() {
        return next == values.size();
    }

    final Value take() {
        require(next < values.size(), "is given fewer values than verbs");
        return values.get(next++);
    }

    static OptionalInt written(@Nullable String digits) {
        return digits == null ? OptionalInt.empty() : OptionalInt.of(bounded(Double.parseDouble("0" + digits)));
    }

    static int bounded(double count) {
        require(Math.abs(count) <= LARGEST_COUNT, "is given too large a width, precision or index");
        return (int) count;
    }
}
