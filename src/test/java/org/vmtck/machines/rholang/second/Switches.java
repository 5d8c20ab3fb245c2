package org.vmtck.machines.rholang.second;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is turned on: some bugs, one liberty, or some of the real VM's departures. The sound VM has none. */
final class Switches {
    private final boolean hasBug;
    private final @Nullable Liberty liberty;
    private final Set<Departure> departures;
    private final Set<Bug> bugs = EnumSet.noneOf(Bug.class);
    private final @Nullable Reach reach;

    Switches(Set<Bug> planted, @Nullable Liberty liberty, Set<Departure> departures, @Nullable Reach reach) {
        this.hasBug = !planted.isEmpty();
        bugs.addAll(planted);
        this.liberty = liberty;
        this.departures = departures;
        this.reach = reach;
        departures.forEach(departure -> bugs.addAll(departure.bugs()));
    }

    boolean isOn(Bug asked) {
        if (reach != null) {
            reach.note(asked);
        }
        return bugs.contains(asked);
    }

    boolean isOn(Liberty asked) {
        if (reach != null) {
            reach.note(asked);
        }
        return liberty == asked;
    }

    boolean isOn(Departure asked) {
        if (reach != null) {
            reach.note(asked);
        }
        return departures.contains(asked);
    }

    boolean hasBug() {
        return hasBug;
    }

    /** A bug must be caught by results alone, and the real VM has no fault classes. */
    Set<String> features() {
        if (hasBug()) {
            return Set.of("stack-ops", "numerics");
        }
        return departures.isEmpty()
                ? Set.of("inspect", "fault-classes", "stack-ops", "numerics")
                : Set.of("inspect", "stack-ops", "numerics");
    }
}
