package org.vmtck.spec;

import java.util.List;

/** A machine's reference under observation. Nothing here is used by a run that passes. */
public interface Tracing {
    /** All that exist, in the order of the matrix. */
    List<Cell> cells();

    /** The reference for one case, on one thread, with an observer outside the interpreter that writes to the trace. */
    Implementation.Session observe(ReferenceOptions options, Trace trace);

    /** Tells the trace by {@link Trace#law} what holds of the reply to the last of these steps, whatever else is open. */
    default void laws(List<Step> steps, Trace trace) {}

    /** Behaves as the reference, but for that one sighting, where it gets the effect wrong. */
    Implementation sabotage(ReferenceOptions options, Sighting target);
}
