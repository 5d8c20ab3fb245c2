package org.vmtck.machines.covm.vm;

import java.util.Deque;
import java.util.Map;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.api.State;

/** The reference's own limits on one run. */
final class Meter {
    private static final int STACK = 1_000_000;
    private static final int VARIABLES = 1_000_000;
    private static final int OUTPUT = 8 << 20;

    private static final int EVENT_COST = 64;
    private static final int STEPS_OF_A_SIGNATURE = 10_000;

    private final long mostSteps;
    private long steps;
    private long output;

    Meter(long mostSteps) {
        this.mostSteps = mostSteps;
    }

    static void checkStack(int before) {
        check(before + 1L, STACK, "stack", "values");
    }

    static void checkVariables(Deque<Map<String, Double>> memories) {
        check(memories.stream().mapToLong(Map::size).sum(), VARIABLES, "memory", "variables in all calls");
    }

    /** Work that grows with the data counts as many steps, so that the budget bounds the time too. */
    void charge(Op.Plain op, Vm vm) {
        int depth = vm.stack().size();
        spend((long)
                switch (op.opcode()) {
                    case ASSERT_EQUAL_STACK -> op.number(0) > depth ? 0 : op.number(0);
                    case RANKED_VOTE -> stepsOfAnElection(op.number(0), op.number(1), depth);
                    case LIQUID_DELEGATE -> vm.delegations().chain(op.text(1)).size();
                    case VERIFY_IDENTITY -> STEPS_OF_A_SIGNATURE;
                    default -> 0;
                });
    }

    void spend(long count) {
        steps += count;
        check(steps, mostSteps, "step", "steps");
    }

    void write(State.Event event) {
        output += EVENT_COST + event.tag().length() + event.message().length();
        check(output, OUTPUT, "output", "characters");
    }

    /** Each round looks at every survivor and every ballot. */
    private static double stepsOfAnElection(double candidates, double ballots, int depth) {
        double choices = candidates * ballots;
        return choices == 0 || choices > depth ? 0 : (candidates - 1) * (candidates / 2 + 1 + ballots);
    }

    private static void check(long count, long limit, String name, String unit) {
        if (count > limit) {
            throw new Fault(FaultClass.LIMIT_EXCEEDED, "passed the " + name + " limit of " + limit + " " + unit);
        }
    }
}
