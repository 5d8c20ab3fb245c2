package org.vmtck.machines.rholang.second;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;

/** The current instruction of one execution, and its view of the stack. */
final class Frame extends Part {
    final LiveProcess process;
    final Limits limits;
    Op op = Op.NOP;
    int operand;
    Value lastPopped = Value.NIL;

    Frame(Switches switches, LiveProcess process, Limits limits) {
        super(switches);
        this.process = process;
        this.limits = limits;
    }

    int height() {
        return process.stack.size();
    }

    void push(Value value) {
        push(Slot.of(value));
    }

    void push(Slot slot) {
        Limits.checkRoom(height(), "stack slots");
        Limits.checkValue(slot.value());
        process.stack.add(slot);
    }

    void push(boolean truth) {
        push(new Value.Bool(truth));
    }

    Value pop() {
        return popSlot().value();
    }

    Slot popSlot() {
        Slot slot = height() == 0 ? Slot.of(missingOperand()) : process.stack.remove(height() - 1);
        lastPopped = slot.value();
        return slot;
    }

    /** Answers the top slots, deepest first. */
    List<Slot> popSlots(int count) {
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < count && !(height() == 0 && takesWhatThereIs()); i++) {
            slots.add(popSlot());
        }
        Collections.reverse(slots);
        return slots;
    }

    List<Value> popValues(int count) {
        return popSlots(count).stream().map(Slot::value).toList();
    }

    Fault mismatch() {
        return new Fault(FaultClass.TYPE_MISMATCH, op + " got an operand of the wrong type");
    }

    /** Under an aliasing bug, changes the original of which the slot should have been a copy. */
    void writeThrough(Slot slot, Value value) {
        if (shares(slot.origin())) {
            Limits.checkValue(value);
            slot.home().accept(value);
        }
    }

    private boolean shares(Slot.Origin origin) {
        return switch (origin) {
            case COMPUTED -> false;
            case LOCAL -> sharesLocals();
            case POOL -> op == Op.CONCAT && has(Bug.CONCAT_EXTENDS_A_POOL_MEMBER_IN_PLACE);
            case CHANNEL ->
                (op == Op.CONCAT && has(Bug.CONCAT_EXTENDS_A_PEEKED_VALUE_IN_PLACE))
                        || (op == Op.EVAL && has(Bug.EVAL_FINISHES_A_PEEKED_PAR_IN_PLACE))
                        || (op == Op.SPAWN_ASYNC && has(Bug.SPAWN_ASYNC_EXTENDS_A_PEEKED_PAR_IN_PLACE));
            case CONTINUATION -> sharesTheSlot();
            case STACK -> op == Op.CONCAT && has(Bug.DUP_SHARES_THE_VALUE_THAT_CONCAT_EXTENDS);
        };
    }

    private boolean sharesTheSlot() {
        return switch (op) {
            case CONCAT -> has(Bug.CONCAT_EXTENDS_A_RESUMED_VALUE_IN_PLACE);
            case SPAWN_ASYNC -> has(Bug.SPAWN_ASYNC_EXTENDS_A_RESUMED_PAR_IN_PLACE);
            case EVAL -> has(Bug.EVAL_FINISHES_A_RESUMED_PAR_IN_PLACE);
            default -> false;
        };
    }

    private boolean sharesLocals() {
        return switch (op) {
            case ADD -> has(Bug.ADD_EXTENDS_A_LOCAL_IN_PLACE);
            case CONCAT -> has(Bug.CONCAT_EXTENDS_A_LOCAL_IN_PLACE);
            case DIFF -> has(Bug.DIFF_REMOVES_ITEMS_FROM_LOCALS_IN_PLACE);
            case SPAWN_ASYNC -> has(Bug.SPAWN_ASYNC_EXTENDS_A_LOCAL_IN_PLACE);
            case EVAL -> has(Bug.EVAL_FINISHES_A_LOCAL_PAR_IN_PLACE);
            default -> false;
        };
    }

    private boolean takesWhatThereIs() {
        return switch (op) {
            case CREATE_LIST -> has(Bug.CREATE_LIST_TAKES_WHAT_THERE_IS);
            case SPAWN_ASYNC -> has(Bug.SPAWN_ASYNC_TAKES_WHAT_THERE_IS);
            default -> false;
        };
    }

    private Value missingOperand() {
        if (!forgivesUnderflow()) {
            throw new Fault(FaultClass.STACK_UNDERFLOW, op + " needs more values than the stack holds");
        }
        return switch (op) {
            case SUB, CONT_RESUME -> new Value.Int(0);
            case BRANCH_SUCCESS, NOT -> new Value.Bool(false);
            default -> Value.NIL;
        };
    }

    private boolean forgivesUnderflow() {
        return switch (op) {
            case POP -> has(Bug.UPSTREAM_POP_ACCEPTS_AN_EMPTY_STACK);
            case STORE_LOCAL -> has(Bug.UPSTREAM_STORE_LOCAL_ACCEPTS_AN_EMPTY_STACK);
            case CONT_STORE -> has(Bug.UPSTREAM_CONT_STORE_ACCEPTS_AN_EMPTY_STACK);
            case CONT_RESUME -> has(Bug.UPSTREAM_CONT_RESUME_ACCEPTS_AN_EMPTY_STACK);
            case EVAL -> has(Bug.UPSTREAM_EVAL_ACCEPTS_AN_EMPTY_STACK);
            case BRANCH_SUCCESS -> has(Bug.BRANCH_SUCCESS_TAKES_AN_EMPTY_STACK_FOR_FALSE);
            case NOT -> has(Bug.NOT_TAKES_AN_EMPTY_STACK_FOR_FALSE);
            case SUB -> has(Bug.SUB_TAKES_A_MISSING_OPERAND_FOR_ZERO);
            case CMP_EQ -> has(Bug.CMP_EQ_TAKES_A_MISSING_OPERAND_FOR_NIL);
            case CREATE_MAP -> has(Bug.CREATE_MAP_TAKES_A_MISSING_OPERAND_FOR_NIL);
            case MATCH_TEST -> has(Bug.MATCH_TEST_ACCEPTS_A_SHORT_STACK);
            case DUP -> has(Bug.DUP_TAKES_AN_EMPTY_STACK_FOR_NIL);
            default -> false;
        };
    }
}
