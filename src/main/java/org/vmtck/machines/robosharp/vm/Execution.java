package org.vmtck.machines.robosharp.vm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.Snapshot;
import org.vmtck.machines.robosharp.api.State;
import org.vmtck.machines.robosharp.api.State.Place;
import org.vmtck.machines.robosharp.api.State.RuntimeFault;
import org.vmtck.machines.robosharp.api.State.Status;
import org.vmtck.machines.robosharp.api.Value;
import org.vmtck.machines.robosharp.api.World;

/** The specification's ExecutionState, with Step, RunToEnd and CaptureSnapshot. */
public final class Execution {
    private final Executable executable;
    private final Tracer tracer;
    private final Meter meter = new Meter();
    private final Deque<CallFrame> frames = new ArrayDeque<>();
    private final Heap heap = new Heap(meter);
    private final Grid grid;
    private final Dispatcher dispatcher;
    private final List<State.Line> stdout = new ArrayList<>();
    private final List<State.Line> stderr = new ArrayList<>();
    private Optional<RuntimeFault> fault = Optional.empty();
    private Place current;
    private long steps;

    /** Throws a {@link Fault} if the executable is not valid for this world and profile. */
    public Execution(Executable executable, World world, String profile, Tracer tracer) {
        Validation.check(executable, world, profile);
        this.executable = executable;
        this.tracer = tracer;
        this.grid = new Grid(world);
        this.dispatcher = new Dispatcher(executable, heap, grid);
        this.current = new Place(executable.entryFunction(), 0);
        call(executable.entryFunction(), List.of());
    }

    public Status step() {
        if (status() == Status.RUNNING) {
            current = pointer();
            steps++;
            try {
                Instruction instruction = instructionAt(current)
                        .orElseThrow(
                                () -> new Fault(FaultClass.INVALID_INSTRUCTION, "the pointer is outside the function"));
                meter.step(frame());
                frame().pointer++;
                tracer.perform(this, instruction);
            } catch (Fault thrown) {
                fault = Optional.of(
                        new RuntimeFault(thrown.faultClass(), current, String.valueOf(thrown.getMessage())));
                warnOf(thrown);
            }
        }
        return status();
    }

    /** Answers the fault of the step limit, if that is why it stopped. */
    public Optional<RuntimeFault> runToEnd(long maxSteps) {
        for (long left = maxSteps; left > 0 && status() == Status.RUNNING; left--) {
            step();
        }
        return next().map(at -> new RuntimeFault(
                Optional.of(FaultClass.STEP_LIMIT_EXCEEDED), at, "Step limit of " + maxSteps + " exceeded"));
    }

    public State state() {
        return new State(status(), fault, next(), steps, stdout, stderr, grid.snapshot());
    }

    public Snapshot snapshot() {
        String name = executable.functions().get(current.function()).name();
        String text = (name.equals("TopLevel") ? "program" : name) + " #" + current.instruction() + ": "
                + instructionAt(current).map(it -> it.opcode().text()).orElse("");
        return new Snapshot(
                state(), text, frames.stream().map(CallFrame::snapshot).toList(), heap.snapshot());
    }

    /** Gives an instruction its meaning, or throws its {@link Fault}. For a {@link Tracer} to call. */
    public void perform(Instruction instruction) {
        dispatcher.execute(instruction, frame(), this);
    }

    public Executable executable() {
        return executable;
    }

    public Grid grid() {
        return grid;
    }

    public CallFrame frame() {
        return frames.getLast();
    }

    /** The place of the instruction that was begun last. */
    public Place current() {
        return current;
    }

    public Optional<Place> next() {
        return status() == Status.RUNNING ? Optional.of(pointer()) : Optional.empty();
    }

    void call(int function, List<Value> arguments) {
        int slots = executable.functions().get(function).localSlotCount();
        meter.enter(frames, slots);
        frames.addLast(new CallFrame(function, slots));
        IntStream.range(0, arguments.size()).forEach(slot -> frame().store(slot, arguments.get(slot)));
    }

    void returnWith(Optional<Value> result) {
        frames.removeLast();
        meter.leave(frames);
        result.filter(unused -> !frames.isEmpty()).ifPresent(value -> frame().push(value));
    }

    void print(String text) {
        meter.write(text);
        stdout.add(new State.Line(text, current));
    }

    void warn(String text) {
        meter.write(text);
        stderr.add(new State.Line(text, current));
    }

    /** The example policy of section 11. */
    private void warnOf(Fault thrown) {
        if (thrown.faultClass()
                .filter(Set.of(FaultClass.ARRAY_INDEX_OUT_OF_BOUNDS, FaultClass.EMPTY_ARRAY)::contains)
                .isPresent()) {
            stderr.add(new State.Line(String.valueOf(thrown.getMessage()), current));
        }
    }

    private Status status() {
        return fault.isPresent() ? Status.FAULTED : frames.isEmpty() ? Status.COMPLETED : Status.RUNNING;
    }

    private Place pointer() {
        return new Place(frame().function, frame().pointer);
    }

    private Optional<Instruction> instructionAt(Place place) {
        List<Instruction> code = executable.functions().get(place.function()).instructions();
        return place.instruction() < code.size() ? Optional.of(code.get(place.instruction())) : Optional.empty();
    }
}
