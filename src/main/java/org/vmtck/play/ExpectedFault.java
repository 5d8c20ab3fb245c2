package org.vmtck.play;

import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;

/** What a step expects under {@code fault}: a class, a word such as {@code none}, or a matcher of those. */
record ExpectedFault(Data written) {
    private static final Data NONE = new Data.Text(Protocol.NO_FAULT);

    static ExpectedFault of(Step step) {
        return new ExpectedFault(step.expect().find(Protocol.FAULT).orElse(NONE));
    }

    /** Why the reply does not meet it, if it does not. */
    Optional<String> complaint(Data.Fields reply, boolean classesCount) {
        if (lists(Protocol.MAYBE_FAULT) || Matchers.isSameAs(written)) { // the latter is for Sameness to judge
            return Optional.empty();
        }
        if (!reply.has(Protocol.FAULT)) {
            return lists(Protocol.NO_FAULT) ? Optional.empty() : Optional.of("it should fault, and did not");
        }
        if (options().equals(List.of(NONE))) {
            return Optional.of("it faulted, and should not");
        }
        if (!classesCount) {
            return Optional.empty();
        }
        Data.Fields fault = reply.fields(Protocol.FAULT);
        if (!fault.has("class")) {
            return Optional.of("the fault has no class, though " + Protocol.FAULT_CLASSES + " is declared");
        }
        return Matchers.meets(new Data.Text(Protocol.ANY_FAULT), written) || Matchers.meets(fault.get("class"), written)
                ? Optional.empty()
                : Optional.of("the fault is of another class");
    }

    /** Such a step expects a fault or else its other fields, which a reply with a fault need not hold. */
    boolean isFaultOrNone() {
        return options().size() > 1 && lists(Protocol.NO_FAULT);
    }

    boolean mayGoEitherWay() {
        return isFaultOrNone() || lists(Protocol.MAYBE_FAULT);
    }

    boolean takesAnyClass() {
        return lists(Protocol.ANY_FAULT) || lists(Protocol.MAYBE_FAULT);
    }

    /** Whether a fault of any class would pass. */
    boolean leavesTheClassOpen(boolean classesCount) {
        return !written.equals(NONE) && (takesAnyClass() || !classesCount);
    }

    private boolean lists(String word) {
        return options().contains(new Data.Text(word));
    }

    private List<Data> options() {
        return written instanceof Data.Fields matcher ? matcher.items(Matchers.ONE_OF) : List.of(written);
    }
}
