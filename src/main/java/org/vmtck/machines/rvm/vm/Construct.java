package org.vmtck.machines.rvm.vm;

import java.util.Optional;

/** An open loop or comprehension. */
sealed interface Construct permits Loop, Comprehension {
    /** The pc of the instruction that opened it. */
    int openedAt();

    Optional<Cursor> cursor();

    void assertionFailed(Frame frame);
}
