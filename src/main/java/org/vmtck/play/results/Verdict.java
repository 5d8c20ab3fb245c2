package org.vmtck.play.results;

/** What became of a case. */
public enum Verdict {
    PASSED,
    FAILED,
    CRASHED,
    TIMED_OUT,
    UNSUPPORTED,
    SKIPPED,
    NOT_RUN;

    /** Whether the case ran, and counts against the implementation. */
    public boolean isFailure() {
        return this != PASSED && this != SKIPPED && this != NOT_RUN;
    }

    public boolean wasPlayed() {
        return this == PASSED || isFailure();
    }

    public boolean isBreakdown() {
        return this == CRASHED || this == TIMED_OUT;
    }
}
