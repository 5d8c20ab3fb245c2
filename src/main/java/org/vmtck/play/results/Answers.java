package org.vmtck.play.results;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.data.Yaml;
import org.vmtck.base.text.Mistakes;
import org.vmtck.spec.Protocol;

/** Tells whether two VMs did the same in a case. Each words a fault, a crash or what it lacks in its own way. */
public final class Answers {
    /** How a reply with a fault starts, as results spell it. */
    private static final Pattern FAULT = Pattern.compile("\\{fault: \\{(?:class: ([^,}]+))?");

    private Answers() {}

    public static boolean areAlike(CaseResult one, CaseResult other) {
        if (one.verdict() != other.verdict() || !one.verdict().isFailure()) {
            return one.verdict() == other.verdict();
        }
        Detail ours = one.detail();
        Detail theirs = other.detail();
        return ours.step() == theirs.step()
                && (one.verdict() != Verdict.FAILED || (faultAlike(ours, theirs) && giveAlike(ours, theirs)));
    }

    /** A VM need not class its faults. */
    private static boolean faultAlike(Detail ours, Detail theirs) {
        Matcher one = FAULT.matcher(ours.actual());
        Matcher other = FAULT.matcher(theirs.actual());
        boolean faults = one.lookingAt();
        return faults == other.lookingAt()
                && (!faults
                        || one.group(1) == null
                        || other.group(1) == null
                        || one.group(1).equals(other.group(1)));
    }

    /** By the fields that were wrong. Where results do not name those, by all that both replies have. */
    private static boolean giveAlike(Detail ours, Detail theirs) {
        if (ours.actual().equals(theirs.actual())) {
            // Of a reply that was cut short, the message may tell more.
            return !ours.actual().endsWith("...") || ours.message().equals(theirs.message());
        }
        Optional<Data.Fields> one = reply(ours);
        Optional<Data.Fields> other = reply(theirs);
        if (one.isEmpty() || other.isEmpty()) {
            return FAULT.matcher(ours.actual()).lookingAt() && ours.message().equals(theirs.message());
        }
        Stream<String> fields = ours.field().isEmpty() || theirs.field().isEmpty()
                ? one.get().map().keySet().stream().filter(other.get()::has)
                : Stream.of(ours.field(), theirs.field());
        return fields.filter(field -> !field.equals(Protocol.FAULT))
                .allMatch(field -> one.get().find(field).equals(other.get().find(field)));
    }

    /** Empty if it was cut short. */
    private static Optional<Data.Fields> reply(Detail detail) {
        Mistakes ignored = new Mistakes();
        return ignored.attempt(() -> Yaml.read(detail.actual(), 1, new Origins(""), ignored)).stream()
                .flatMap(List::stream)
                .filter(Data.Fields.class::isInstance)
                .map(Data.Fields.class::cast)
                .findFirst();
    }
}
