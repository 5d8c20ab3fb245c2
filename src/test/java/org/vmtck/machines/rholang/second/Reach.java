package org.vmtck.machines.rholang.second;

import java.util.EnumSet;
import java.util.Set;

/**
 * The switches that a sound VM looked at while it played. The VM is deterministic, so turning on any other switch
 * could not have changed one of its answers.
 */
public final class Reach {
    private final Set<Bug> bugs = EnumSet.noneOf(Bug.class);
    private final Set<Liberty> liberties = EnumSet.noneOf(Liberty.class);
    private final Set<Departure> departures = EnumSet.noneOf(Departure.class);

    /** A sound VM that adds to this reach. */
    public SecondVm newVm() {
        return new SecondVm(new Switches(Set.of(), null, Set.of(), this));
    }

    public boolean includes(Bug bug) {
        return bugs.contains(bug);
    }

    public boolean includes(Liberty liberty) {
        return liberties.contains(liberty);
    }

    public boolean includes(Departure departure) {
        return departures.contains(departure) || departure.bugs().stream().anyMatch(bugs::contains);
    }

    void note(Departure departure) {
        departures.add(departure);
    }

    void note(Bug bug) {
        bugs.add(bug);
    }

    void note(Liberty liberty) {
        liberties.add(liberty);
    }
}
