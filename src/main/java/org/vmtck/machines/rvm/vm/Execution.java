package org.vmtck.machines.rvm.vm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.vmtck.machines.rvm.api.ExecutionState;
import org.vmtck.machines.rvm.api.Settings;
import org.vmtck.machines.rvm.api.Value;

/** One execution: the stack of frames, and the loop that drives it in either mode. */
public final class Execution {
    private static final int LEAST_WINDOW = 2;

    final RegoVm vm;
    final Host host;
    final Meter meter;
    final Rules rules;
    private final Program program;
    private final Dispatcher dispatcher;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private Settings settings;
    private long executed;
    private Value lastResult = Value.UNDEFINED;
    private @Nullable ExecutionState outcome;
    private OptionalInt stepDue = OptionalInt.empty();
    private boolean endedABlock;
    private boolean isPastBreakpoint;

    Execution(RegoVm vm, Host host, Program program, int pc) {
        this.vm = vm;
        this.host = host;
        this.program = program;
        this.settings = vm.settings();
        this.meter = new Meter(host.maxSteps(), frames);
        this.rules = new Rules(this);
        this.dispatcher = new Dispatcher(this);
        frames.push(new Frame(Math.max(program.dispatchWindowSize(), LEAST_WINDOW), Optional.empty()));
        frame().pc = pc;
    }

    public Program program() {
        return program;
    }

    public Settings settings() {
        return settings;
    }

    public Dialect dialect() {
        return host.dialect();
    }

    /** That of the innermost rule call, or of the top level. */
    public Frame frame() {
        return frames.element();
    }

    /** How many rule calls are under way. */
    public int nesting() {
        return frames.size() - 1;
    }

    /** Gives an instruction its meaning, or throws its {@link Fault}. For a {@link Tracer} to call. */
    public void perform(Instruction instruction) {
        dispatcher.execute(instruction, frame());
    }

    /** Goes on until the execution completes or suspends, or throws the fault that ends it. */
    ExecutionState proceed() {
        Settings now = vm.settings();
        boolean suspendable = (dialect().has(Change.MODE_KEPT_ACROSS_RESUMES) ? settings : now).suspendable();
        settings = new Settings(suspendable, now.step(), now.strict(), now.maxInstructions(), now.breakpoints());
        outcome = null;
        while (outcome == null) {
            try {
                advance(frame());
            } catch (Fault fault) {
                unwind(fault);
            }
        }
        return outcome;
    }

    private void advance(Frame frame) {
        if (stepDue.isPresent()) {
            suspend(new ExecutionState.Step(), stepDue.getAsInt());
        } else if (frame.pc >= program.instructions().size()) {
            runPastTheEnd(frame);
        } else if (settings().suspendable()
                && !isPastBreakpoint
                && settings().breakpoints().contains(frame.pc)) {
            isPastBreakpoint = true;
            suspend(new ExecutionState.Breakpoint(), frame.pc);
        } else if (!Comprehension.closesItself(frame, program.instructions().get(frame.pc))) {
            step(frame, program.instructions().get(frame.pc));
        }
    }

    private void step(Frame frame, Instruction instruction) {
        frame.beginInstruction();
        if (executed++ >= settings().maxInstructions()) {
            throw Faults.instructionLimit(settings().maxInstructions());
        }
        meter.step();
        isPastBreakpoint = false;
        endedABlock = false;
        host.tracer().perform(this, instruction);
        if (settings().step() && settings().suspendable() && !endedABlock && outcome == null) {
            stepDue = OptionalInt.of(frame.reportedPc);
        }
    }

    /** Only here do the modes differ, since one of the real VM's own test suites needs them to (LOOP_NEXT.11). */
    private void runPastTheEnd(Frame frame) {
        frame.innermost(Construct.class)
                .filter(open -> settings().suspendable())
                .ifPresentOrElse(
                        open -> {
                            frame.close(open);
                            frame.pc = open.openedAt();
                        },
                        () -> endBlock(frame));
    }

    /** The document's Return outcome. */
    void returnWith(Value value, Frame frame) {
        endedABlock = true;
        if (frame.call.isPresent()) {
            frame.call.get().finishWith(value); // RETURN.2
            return;
        }
        if (settings().suspendable()) {
            frame.set(0, value); // RETURN.3
        }
        outcome = new ExecutionState.Completed(value);
    }

    void endBlock(Frame frame) {
        endedABlock = true;
        frame.call.ifPresentOrElse(RuleCall::blockEnded, () -> outcome = new ExecutionState.Completed(frame.get(0)));
    }

    void suspend(ExecutionState.Reason reason, int pc) {
        stepDue = OptionalInt.empty();
        outcome = new ExecutionState.Suspended(reason, pc, lastResult);
    }

    void push(Frame frame) {
        meter.enter(frame);
        frames.push(frame);
    }

    void pop(Value result) {
        meter.leave(frames.pop());
        lastResult = result;
    }

    /** A fault fails the body that it is in. Ending that call may fault in its caller, and so on. */
    private void unwind(Fault first) {
        for (Fault fault = first; ; ) {
            Frame frame = frame();
            if (frame.call.isEmpty() || Faults.isALimit(fault)) {
                throw Faults.at(frame.at, fault);
            }
            stepDue = OptionalInt.empty();
            try {
                frame.call.get().blockFailed();
                return;
            } catch (Fault next) {
                fault = next;
            }
        }
    }
}
