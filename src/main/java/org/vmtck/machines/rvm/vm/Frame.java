package org.vmtck.machines.rvm.vm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Value;

/** The top level or one rule call: a register window, a pc, and the loops and comprehensions that are open in it. */
public final class Frame {
    final Optional<RuleCall> call;
    int pc;
    int at;

    /** What a step says of the instruction that has just run (STEP.3). */
    int reportedPc;

    private final List<Construct> open = new ArrayList<>(0);
    private final Value[] registers;

    Frame(int size, Optional<RuleCall> call) {
        this.registers = new Value[size];
        this.call = call;
        reset(0);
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

    /** The registers that differ from a snapshot. */
    public IntStream changedSince(List<Value> snapshot) {
        return IntStream.range(0, size()).filter(register -> !get(register).equals(snapshot.get(register)));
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

    public Optional<RuleCall> call() {
        return call;
    }

    /** The pcs that opened its loops and comprehensions, the innermost first. */
    public IntStream openers() {
        return IntStream.rangeClosed(1, open.size())
                .map(i -> open.get(open.size() - i).openedAt());
    }

    public int openCount() {
        return open.size();
    }

    void beginInstruction() {
        at = pc++;
        reportedPc = at;
    }

    void skipTo(int target) {
        pc = target;
        reportedPc = target - 1;
    }

    /** For the start of a body: nothing is open, and all but the first registers are Undefined. */
    void reset(int kept) {
        Arrays.fill(registers, Math.min(kept, registers.length), registers.length, Value.UNDEFINED);
        open.clear();
    }

    void open(Construct construct) {
        open.add(construct);
    }

    void close(Construct construct) {
        open.remove(open.lastIndexOf(construct));
    }

    <T extends Construct> Optional<T> innermost(Class<T> type) {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (type.isInstance(open.get(i))) {
                return Optional.of(type.cast(open.get(i)));
            }
        }
        return Optional.empty();
    }

    /** The innermost loop or comprehension, if it is of this type. */
    <T extends Construct> Optional<T> top(Class<T> type) {
        return innermost(Construct.class).filter(type::isInstance).map(type::cast);
    }

    Stream<Value> held() {
        return Stream.concat(
                Stream.of(registers),
                open.stream().flatMap(construct -> construct.cursor().stream()).map(Cursor::collection));
    }

    int existing(int register) {
        if (register >= registers.length) {
            throw Faults.outOfBounds(FaultClass.REGISTER_INDEX_OUT_OF_BOUNDS, "Register", register);
        }
        return register;
    }
}
