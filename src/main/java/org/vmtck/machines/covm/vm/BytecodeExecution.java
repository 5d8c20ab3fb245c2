package org.vmtck.machines.covm.vm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Runs linear code, with a frame for each call. */
final class BytecodeExecution extends Execution {
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final IdentityHashMap<Op.Def, Entry> entries = new IdentityHashMap<>();

    private record Entry(List<Instruction> code, int address) {}

    private static final class Frame {
        final List<Instruction> code;
        final Map<Integer, Long> slots = new HashMap<>();
        int pc;

        Frame(Entry entry) {
            this.code = entry.code();
            this.pc = entry.address();
        }
    }

    BytecodeExecution(Vm vm, List<Instruction> code, long maxSteps, Tracer tracer) {
        super(vm, maxSteps, tracer);
        frames.push(new Frame(new Entry(code, 0)));
    }

    @Override
    public boolean isRunning() {
        return !frames.isEmpty() && frames.element().pc < frames.element().code.size();
    }

    @Override
    void advance() {
        Frame frame = frames.element();
        trace(frame.code.get(frame.pc++).source());
    }

    @Override
    void stop() {
        frames.clear();
    }

    @Override
    public void perform(Op source) {
        Frame frame = frames.element();
        Instruction it = frame.code.get(frame.pc - 1);
        switch (it.kind()) {
            case PLAIN -> dispatch((Op.Plain) source);
            case JUMP -> frame.pc = it.operand();
            case JUMP_IF_ZERO -> frame.pc = Numbers.isTrue(vm.stack().pop()) ? it.operand() : frame.pc;
            case JUMP_UNLESS_CASE ->
                frame.pc = popsIf(Numbers.areClose(
                                vm.stack().peek(0),
                                ((Op.Match) source).cases().get(it.slot()).key()))
                        ? frame.pc
                        : it.operand();
            case NO_CASE -> popsIf(((Op.Match) source).otherwise().isPresent());
            case MARK -> frame.slots.put(it.slot(), (long) vm.stack().size());
            case CHECK_MARK -> dispatcher.checkCondition(frame.slots.getOrDefault(it.slot(), 0L));
            case SET_COUNTER -> frame.slots.put(it.slot(), ((Op.Loop) source).count());
            case COUNT_DOWN -> frame.pc = frame.slots.merge(it.slot(), -1L, Long::sum) < 0 ? it.operand() : frame.pc;
            case FUNCTION_ENTRY -> define((Op.Def) source, frame, it.operand());
            case CALL -> call(((Op.Plain) source).text(0));
            case RETURN -> leave();
        }
    }

    private boolean popsIf(boolean isTaken) {
        vm.stack().need(1);
        if (isTaken) {
            vm.stack().pop();
        }
        return isTaken;
    }

    private void define(Op.Def function, Frame frame, int past) {
        vm.functions().put(function.name(), function);
        entries.put(function, new Entry(frame.code, frame.pc));
        frame.pc = past;
    }

    /** A function of an earlier run is compiled at its first call. */
    private void call(String name) {
        frames.push(new Frame(
                entries.computeIfAbsent(vm.call(name), earlier -> new Entry(Compiler.compile(List.of(earlier)), 1))));
    }

    private void leave() {
        frames.pop();
        if (!frames.isEmpty()) {
            vm.memory().leave();
        }
    }
}
