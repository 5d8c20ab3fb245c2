package org.vmtck.machines.rvm.vm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vmtck.machines.rvm.api.ExecutionState;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Program.EntryPoint;
import org.vmtck.machines.rvm.api.Settings;
import org.vmtck.machines.rvm.api.Value;

/** The document's RegoVM: a program, its documents and settings, and the state of its latest execution. */
public final class RegoVm {
    /** What a VM holds before anything is loaded. */
    public static final Program NO_PROGRAM = new Program(
            List.of(),
            List.of(),
            new InstructionData(
                    List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of()),
            List.of(),
            List.of(),
            Containers.EMPTY_OBJECT,
            List.of(),
            List.of(),
            0,
            0,
            false,
            Program.Metadata.NONE);

    private final Host host;
    private Program program = NO_PROGRAM;
    private Settings settings = Settings.DEFAULT;
    private Value data = Value.NULL;
    private Value input = Value.NULL;
    private Value context = Value.UNDEFINED;
    private final Map<Value, Deque<Value>> responses = new TreeMap<>(Value.ORDER);
    private ExecutionState state = new ExecutionState.Ready();
    private @Nullable Execution execution;

    public RegoVm(Host host) {
        this.host = host;
    }

    public void load(Program loaded) {
        host.builtins().resolve(loaded);
        program = loaded;
        state = new ExecutionState.Ready();
    }

    public void configure(Settings changed) {
        settings = changed;
    }

    public void setData(Value changed) {
        RuleTree.checkDepth(program.ruleTree(), host.dialect());
        RuleTree.checkAgainst(program.ruleTree(), changed);
        data = changed;
    }

    public void setInput(Value changed) {
        input = changed;
    }

    public void setContext(Value changed) {
        context = changed;
    }

    public void setResponses(List<Value.Pair> queued) {
        responses.clear();
        queued.forEach(each -> responses
                .computeIfAbsent(each.key(), unused -> new ArrayDeque<>())
                .add(each.value()));
    }

    public void execute() {
        start(program.mainEntryPoint());
    }

    public void executeEntry(String name) {
        enter(program.entryPoints().stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new Fault(FaultClass.ENTRY_POINT_NOT_FOUND, "Entry point '" + name + "' not found")));
    }

    public void executeEntry(int index) {
        enter(Faults.row(program.entryPoints(), index, FaultClass.INVALID_ENTRY_POINT_INDEX));
    }

    public void resume(Optional<Value> value) {
        if (!(state instanceof ExecutionState.Suspended suspended)) {
            throw new Fault(FaultClass.INVALID_RESUME_STATE, "the VM is not suspended");
        }
        Execution paused = requireNonNull(execution);
        if (suspended.reason() instanceof ExecutionState.HostAwait await) {
            paused.frame()
                    .set(
                            await.dest(),
                            value.orElseThrow(
                                    () -> new Fault(FaultClass.MISSING_RESUME_VALUE, "a host await needs a value")));
        } else if (value.isPresent()) {
            throw new Fault(FaultClass.UNEXPECTED_RESUME_VALUE, "only a host await takes a value");
        }
        drive(paused);
    }

    public ExecutionState state() {
        return state;
    }

    /** A snapshot of the current window. */
    public List<Value> registers() {
        return execution == null ? List.of() : execution.frame().registers();
    }

    Settings settings() {
        return settings;
    }

    Value data() {
        return data;
    }

    Value input() {
        return input;
    }

    Value context() {
        return context;
    }

    Optional<Value> takeResponse(Value identifier) {
        return Optional.ofNullable(responses.get(identifier)).map(Deque::poll);
    }

    private void enter(EntryPoint entry) {
        if (entry.pc() >= program.instructions().size()) {
            throw new Fault(
                    FaultClass.ENTRY_POINT_PC_OUT_OF_BOUNDS, "Entry point pc " + entry.pc() + " is out of bounds");
        }
        start(entry.pc());
    }

    private void start(int pc) {
        execution = new Execution(this, host, program, pc);
        drive(execution);
    }

    private void drive(Execution running) {
        state = new ExecutionState.Failed(); // STATE.3: it stays so if a fault is thrown
        RuleTree.checkDepth(program.ruleTree(), host.dialect());
        state = running.proceed();
    }
}
