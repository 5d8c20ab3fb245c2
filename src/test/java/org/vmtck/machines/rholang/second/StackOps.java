package org.vmtck.machines.rholang.second;

import java.util.List;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.Value;

/** The pushes, POP, DUP, SWAP and the pattern placeholders. */
final class StackOps extends Part {
    private final Frame frame;

    StackOps(Frame frame) {
        super(frame.switches);
        this.frame = frame;
    }

    void pushInt() {
        int operand = frame.operand;
        if ((byte) operand < 0 && has(Bug.PUSH_INT_SIGN_EXTENDS_ITS_LOW_BYTE)) {
            operand = (operand & 0xFF00) | (byte) operand;
        }
        boolean unsigned = operand == 0x8000 && has(Bug.PUSH_INT_TAKES_0X8000_FOR_POSITIVE);
        frame.push(new Value.Int(unsigned ? operand : (short) operand));
    }

    void pushBool(Instruction instruction) {
        int bits = has(Bug.PUSH_BOOL_READS_THE_WRONG_BYTE) ? instruction.op2() : instruction.op1();
        if (bits > 1 && has(Liberty.PUSH_BOOL_ABOVE_ONE_IS_REFUSED)) {
            throw new Fault(FaultClass.INVALID_OPERAND, bits + " is no Bool");
        }
        frame.push((has(Liberty.PUSH_BOOL_READS_THE_LOW_BIT) ? bits & 1 : bits) != 0);
    }

    void pushStr() {
        List<Value> pool = frame.process.strings;
        if (frame.operand >= pool.size() && has(Liberty.PUSH_STR_BEYOND_THE_POOL_PUSHES_AN_EMPTY_STR)) {
            frame.push(new Value.Str(""));
            return;
        }
        Slot member = memberOf(pool);
        if (!(member.value() instanceof Value.Str) && !has(Liberty.PUSH_STR_PUSHES_ANY_POOL_MEMBER)) {
            throw frame.mismatch();
        }
        if (has(Bug.PUSH_STR_MOVES_THE_TEXT_OUT_OF_THE_POOL)) {
            member.home().accept(new Value.Str(""));
        }
        frame.push(member);
    }

    void pushConst() {
        List<Value> pool = frame.process.constants;
        boolean lenient = frame.operand >= pool.size() && has(Liberty.PUSH_CONST_BEYOND_THE_POOL_PUSHES_NIL);
        frame.push(lenient ? Slot.of(Value.NIL) : memberOf(pool));
    }

    private Slot memberOf(List<Value> pool) {
        int index = frame.operand;
        if (index >= pool.size()) {
            throw new Fault(FaultClass.INVALID_OPERAND, "the pool has no member " + index);
        }
        return new Slot(pool.get(index), Slot.Origin.POOL, value -> pool.set(index, value));
    }

    void pushNil() {
        if (!has(Bug.PUSH_NIL_PUSHES_NOTHING)) {
            frame.push(Value.NIL);
        }
    }

    void pop() {
        Value popped = frame.pop();
        if (popped instanceof Value.Nil && has(Bug.POP_TAKES_NIL_FOR_AN_EMPTY_STACK)) {
            throw new Fault("nothing to pop");
        }
    }

    void dup() {
        Slot top = frame.popSlot();
        int index = frame.height();
        frame.push(top);
        frame.push(new Slot(top.value(), Slot.Origin.STACK, value -> {
            if (index < frame.height()) {
                frame.process.stack.set(index, Slot.of(value));
            }
        }));
    }

    void swap() {
        Slot upper = frame.popSlot();
        Slot deeper = frame.popSlot();
        frame.push(has(Bug.SWAP_OVERWRITES_THE_DEEPER_VALUE) ? deeper : upper);
        frame.push(deeper);
    }

    void pattern() {
        refuseIf(has(Bug.UPSTREAM_LACKS_PATTERN));
        dropIf(has(Bug.PATTERN_POPS_A_VALUE));
        frame.push(Value.NIL);
    }

    void matchTest() {
        refuseIf(has(Bug.UPSTREAM_LACKS_MATCH_TEST));
        Value pattern = frame.pop();
        Value value = frame.pop();
        frame.push(!has(Bug.MATCH_TEST_REALLY_COMPARES) || pattern instanceof Value.Nil || pattern.equals(value));
    }

    void extractBindings() {
        refuseIf(has(Bug.UPSTREAM_LACKS_EXTRACT_BINDINGS));
        dropIf(has(Bug.EXTRACT_BINDINGS_POPS_A_VALUE));
        frame.push(new Value.Map(List.of()));
    }

    private void refuseIf(boolean lacking) {
        if (lacking) {
            throw new Fault(FaultClass.UNSUPPORTED_OPCODE, frame.op + " is not implemented");
        }
    }

    private void dropIf(boolean greedy) {
        if (greedy && frame.height() > 0) {
            frame.pop();
        }
    }
}
