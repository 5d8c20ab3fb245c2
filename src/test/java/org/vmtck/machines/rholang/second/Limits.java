package org.vmtck.machines.rholang.second;

import java.util.Optional;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;

/** What one execution may spend, together with all that it evaluates, so that no bug hangs or fills the heap. */
final class Limits {
    private static final int STEPS = 2_000_000;
    private static final int NESTED_EVALS = 100;
    private static final int COUNT = 200_000;
    private static final int VALUE_SIZE = 8_000_000;
    private static final int VALUE_DEPTH = 200;
    private static final long WORK = 200_000_000;

    private final boolean hasBug;
    private int steps;
    private long work;

    Limits(boolean hasBug) {
        this.hasBug = hasBug;
    }

    void step() {
        if (steps == STEPS && !hasBug) { // a fault might be excused, where a real VM's hang never is
            throw new IllegalStateException("a lawful VM would hang here");
        }
        require(++steps <= STEPS, "steps");
    }

    /** Counts the bytes copied or items compared by an instruction whose cost grows with its operands. */
    void spend(long amount) {
        work += amount;
        require(work <= WORK, "work");
    }

    static void checkNesting(int evals) {
        require(evals <= NESTED_EVALS, "nested EVALs");
    }

    static void checkRoom(int held, String what) {
        require(held < COUNT, what);
    }

    static void checkValue(Value value) {
        require(value.estimatedBytes() <= VALUE_SIZE && value.depth() <= VALUE_DEPTH, "the size or depth of a value");
    }

    static boolean raised(Fault fault) {
        return fault.faultClass().equals(Optional.of(FaultClass.LIMIT_EXCEEDED));
    }

    private static void require(boolean within, String what) {
        if (!within) {
            throw new Fault(FaultClass.LIMIT_EXCEEDED, "over the limit on " + what);
        }
    }
}
