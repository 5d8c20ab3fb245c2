package org.vmtck.machines.rholang.second;

import org.jspecify.annotations.Nullable;

/** The one bug or liberty that is turned on. Both are null in the sound VM. */
final class Switches {
    private final @Nullable Bug bug;
    private final @Nullable Liberty liberty;
    private final @Nullable Reach reach;

    Switches(@Nullable Bug bug, @Nullable Liberty liberty, @Nullable Reach reach) {
        this.bug = bug;
        this.liberty = liberty;
        this.reach = reach;
    }

    boolean isOn(Bug asked) {
        if (reach != null) {
            reach.note(asked);
        }
        return bug == asked;
    }

    boolean isOn(Liberty asked) {
        if (reach != null) {
            reach.note(asked);
        }
        return liberty == asked;
    }

    boolean hasBug() {
        return bug != null;
    }
}
