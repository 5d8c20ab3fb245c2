package org.vmtck.machines.rholang.second;

import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;

/** NOP, HALT, JUMP and the branches. */
final class ControlOps extends Part {
    private final Frame frame;
    private final LiveProcess process;
    private boolean halted;

    ControlOps(Frame frame) {
        super(frame.switches);
        this.frame = frame;
        process = frame.process;
    }

    boolean halted() {
        return halted;
    }

    void nop() {
        halted = has(Bug.NOP_MARKS_THE_END_OF_THE_CODE);
    }

    void halt() {
        halted = true;
        if (frame.height() > 0 && has(Bug.HALT_POPS_THE_TOP_VALUE)) {
            frame.pop();
        }
    }

    void jump() {
        if (!(frame.operand == 0 && has(Bug.JUMP_TO_ZERO_IS_IGNORED))) {
            goTo(frame.operand);
        }
    }

    void branchOn(boolean wanted) {
        Slot condition = frame.popSlot();
        boolean isIgnored =
                !(condition.value() instanceof Value.Bool) && has(Liberty.BRANCHES_ARE_NOT_TAKEN_ON_ANY_OTHER_VALUE);
        boolean taken = !isIgnored && truthOf(condition.value()) == wanted;
        if (has(Liberty.BRANCHES_KEEP_THEIR_CONDITION)
                || (taken && has(Liberty.TAKEN_BRANCHES_KEEP_THEIR_CONDITION))
                || (frame.op == Op.BRANCH_SUCCESS && has(Liberty.BRANCH_SUCCESS_KEEPS_ITS_CONDITION))) {
            frame.push(condition);
        }
        if (taken && !(frame.operand == 0 && has(Bug.BRANCH_TO_ZERO_IS_IGNORED))) {
            goTo(frame.operand);
        }
    }

    private boolean truthOf(Value condition) {
        if (condition instanceof Value.Bool bool) {
            return bool.value() || (frame.op == Op.BRANCH_SUCCESS && has(Bug.BRANCH_SUCCESS_TAKES_FALSE_FOR_SUCCESS));
        }
        if (acceptsAsCondition(condition)) {
            return LogicOps.isTruthy(condition);
        }
        throw frame.mismatch();
    }

    private boolean acceptsAsCondition(Value condition) {
        return switch (frame.op) {
            case BRANCH_TRUE ->
                (condition instanceof Value.Int && has(Bug.BRANCH_TRUE_ACCEPTS_AN_INT))
                        || (condition instanceof Value.Float && has(Bug.BRANCH_TRUE_ACCEPTS_A_FLOAT));
            case BRANCH_FALSE -> condition instanceof Value.Nil && has(Bug.BRANCH_FALSE_ACCEPTS_NIL);
            default -> has(Liberty.BRANCH_SUCCESS_IS_TRUTHY);
        };
    }

    private void goTo(int target) {
        int end = process.image.code().size();
        Bug refusesTheEnd = frame.op == Op.JUMP ? Bug.JUMP_TO_THE_END_IS_A_FAULT : Bug.BRANCH_TO_THE_END_IS_A_FAULT;
        if ((target == end && has(refusesTheEnd)) || (target > end && has(Liberty.JUMP_BEYOND_THE_END_IS_A_FAULT))) {
            throw new Fault(FaultClass.INVALID_OPERAND, "no instruction at " + target);
        }
        process.pc = target >= end && has(Bug.JUMP_IS_CLAMPED_TO_THE_LAST_INSTRUCTION) ? end - 1 : target;
    }
}
