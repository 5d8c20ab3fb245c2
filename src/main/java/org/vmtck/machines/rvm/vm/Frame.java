package org.vmtck.machines.rvm.vm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.FaultClass;
import org.vmtck.machines.rvm.api.RuleInfo;
import org.vmtck.machines.rvm.api.Value;

/** The top level or one rule call: a register window, a pc, and the loops and comprehensions that are open in it. */
public final class Frame {
    final Optional<RuleCall> call;
    int pc;
    int at;

    /** What a step says of the instruction that has just run (STEP.3). */
    int reportedPc;

    private final boolean suspendable;
    private final List<Construct> open = new ArrayList<>(0);
    private Value[] registers;

    Frame(int size, boolean suspendable, Optional<RuleCall> call) {
        this.registers = undefined(size);
        this.suspendable = suspendable;
        this.call = call;
    }

    public Value get(int register) {
        return registers[existing(register)];
    }

    public void set(int register, Value value) {
        registers[existing(register)] = value;
    }

    public int size() {
        return registers.length;
    }

    /** A snapshot. */
    public List<Value> registers() {
        return List.of(registers);
    }

    /** False in a run to completion, and in the rules that a lookup calls. */
    public boolean isSuspendable() {
        return suspendable;
    }

    /** Empty at the top level. */
    public Optional<RuleInfo> rule() {
        return call.map(RuleCall::rule);
    }

    /** The pc of the instruction that is running. */
    public int at() {
        return at;
    }

    /** The pc of the one that runs next. */
    public int next() {
        return pc;
    }

    public int openCount() {
        return open.size();
    }

    void beginInstruction() {
        at = pc++;
        reportedPc = at;
    }

    void jump(int target) {
        pc = suspendable ? target : Math.max(1, target); // LOOP_NEXT.10
    }

    void skipTo(int target) {
        jump(target);
        reportedPc = target - 1;
    }

    void setGrowing(int register, Value value) {
        keep(registers.length, Math.max(registers.length, register + 1));
        set(register, value);
    }

    /** Sizes the window anew, with Undefined in all but its first registers. */
    void keep(int first, int size) {
        Value[] kept = undefined(size);
        System.arraycopy(registers, 0, kept, 0, Math.min(first, Math.min(size, registers.length)));
        registers = kept;
    }

    void open(Construct construct) {
        open.add(construct);
    }

    void close(Construct construct) {
        open.remove(open.lastIndexOf(construct));
    }

    Construct closeTop() {
        return open.remove(open.size() - 1);
    }

    <T extends Construct> Optional<T> innermost(Class<T> type) {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (type.isInstance(open.get(i))) {
                return Optional.of(type.cast(open.get(i)));
            }
        }
        return Optional.empty();
    }

    /** A suspendable VM sees only the top of its frames, while a run to completion has a stack for each type. */
    <T extends Construct> Optional<T> reachable(Class<T> type) {
        return suspendable ? innermost(Construct.class).filter(type::isInstance).map(type::cast) : innermost(type);
    }

    Stream<Value> held() {
        return Stream.concat(
                Stream.of(registers),
                open.stream().flatMap(construct -> construct.cursor().stream()).map(Cursor::collection));
    }

    private int existing(int register) {
        if (register >= registers.length) {
            throw Faults.outOfBounds(FaultClass.REGISTER_INDEX_OUT_OF_BOUNDS, "Register", register);
        }
        return register;
    }

    private static Value[] undefined(int size) {
        Value[] window = new Value[size];
        Arrays.fill(window, Value.UNDEFINED);
        return window;
    }
}
