package org.vmtck.machines.telltale.vm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.vmtck.machines.telltale.api.AnyEvent;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.Edge;
import org.vmtck.machines.telltale.api.EffectHandler;
import org.vmtck.machines.telltale.api.Event;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.Value;

/** The machine as its host sees it: sessions, coroutines, rounds and the trace. Faults are thrown. */
public final class Vm {
    private static final Comparator<String> BY_BYTES =
            (a, b) -> Arrays.compareUnsigned(a.getBytes(UTF_8), b.getBytes(UTF_8));

    final Config config;
    final Dialect dialect;
    final Guards guards;
    final List<Coroutine> coroutines = new ArrayList<>();
    final List<AnyEvent> trace = new ArrayList<>();
    long tick;

    private final List<Session> sessions = new ArrayList<>();
    private final Scheduler scheduler = new Scheduler();
    private final Meter meter;
    private final Tracer tracer;

    public Vm(Dialect dialect, Config config, long maxSteps, Tracer tracer) {
        Faults.require(
                LongStream.of(
                                config.numRegisters(),
                                config.maxSessions(),
                                config.maxCoroutines(),
                                config.instructionCost(),
                                config.maxPayloadBytes())
                        .noneMatch(value -> value == 0),
                FaultClass.INVALID_CONFIG,
                "no count, limit or cost may be 0");
        this.dialect = dialect;
        this.config = config;
        this.guards = new Guards(config.guardLayers());
        this.meter = new Meter(maxSteps);
        this.tracer = tracer;
    }

    public void load(CodeImage image) {
        Faults.require(
                sessions.stream().filter(Session::isActive).count() < config.maxSessions(),
                FaultClass.TOO_MANY_SESSIONS,
                "max_sessions is reached");
        Faults.require(
                !image.programs().isEmpty()
                        && image.programs().keySet().equals(image.localTypes().keySet()),
                FaultClass.INVALID_CODE_IMAGE,
                "an image needs roles, each with a type and a program");
        image.programs().forEach(this::checkManifest);
        List<Instr.Declaration> declared = image.localTypes().entrySet().stream()
                .sorted(Map.Entry.comparingByKey(BY_BYTES))
                .map(each -> new Instr.Declaration(each.getKey(), each.getValue()))
                .toList();
        int sid = open(declared, List.of());
        trace.add(new Event.Opened(
                tick, sid, declared.stream().map(Instr.Declaration::role).toList()));
        for (Instr.Declaration each : declared) {
            List<AnyInstr> program = requireNonNull(image.programs().get(each.role()))
                    .orElseGet(() -> TypeCompiler.compile(each.type()));
            Coroutine coroutine = start(program, new Value.Endpoint(sid, each.role()), true);
            coroutine.owned.add(coroutine.home);
            coroutine.registers.set(0, coroutine.home);
        }
    }

    public void write(int coroutine, int register, Value value) {
        Faults.require(coroutine < coroutines.size(), FaultClass.INVALID_REQUEST, "there is no such coroutine");
        coroutines.get(coroutine).write(new Instr.Register(register), value);
    }

    public void inject(Edge edge, Value value) {
        Optional<Buffer.Outcome> outcome = buffer(edge).map(buffer -> buffer.enqueue(value));
        Faults.require(
                outcome.equals(Optional.of(Buffer.Outcome.TAKEN)),
                FaultClass.INVALID_REQUEST,
                "the edge has no buffer, or no room");
    }

    public void setPaused(String role, boolean paused) {
        if (dialect.requeuesAtResume()) {
            scheduler.requeue(role);
        }
        scheduler.setPaused(role, paused);
    }

    /** One round, which runs at most one instruction. */
    public State.Result step(EffectHandler handler) {
        meter.round(trace, scheduler);
        tick++;
        scheduler.wake(
                State.Reason.SEND, edge -> buffer(edge).filter(Buffer::hasRoom).isPresent());
        scheduler.wake(State.Reason.RECV, edge -> sessions.get(edge.sid()).holdsSomethingFor(edge.receiver()));
        Optional<Coroutine> next = scheduler.next();
        next.ifPresent(coroutine -> execute(coroutine, handler));
        return scheduler.isEmpty()
                ? State.Result.ALL_DONE
                : next.isPresent() ? State.Result.CONTINUE : State.Result.STUCK;
    }

    public State.Result run(EffectHandler handler, int rounds) {
        for (int left = rounds; left > 0; left--) {
            State.Result result = step(handler);
            if (result != State.Result.CONTINUE) {
                return result;
            }
        }
        return State.Result.MAX_ROUNDS_EXCEEDED;
    }

    public State snapshot() {
        return new State(
                tick,
                trace.stream()
                        .filter(Event.class::isInstance)
                        .map(Event.class::cast)
                        .toList(),
                coroutines.stream().map(Coroutine::snapshot).toList(),
                sessions.stream().map(Session::snapshot).toList());
    }

    /** With the events that a {@link State} cannot hold. */
    public List<AnyEvent> trace() {
        return List.copyOf(trace);
    }

    public long tick() {
        return tick;
    }

    public Config config() {
        return config;
    }

    public Optional<State.Session> snapshotOf(int sid) {
        return session(sid).map(Session::snapshot);
    }

    public int coroutineCount() {
        return coroutines.size();
    }

    public State.Coroutine coroutine(int id) {
        return coroutines.get(id).snapshot();
    }

    /** Answers the new session's id. */
    int open(List<Instr.Declaration> declared, List<Instr.Binding> handlers) {
        meter.allocate(handlers.size());
        sessions.add(new Session(declared, handlers, config, dialect));
        return sessions.size() - 1;
    }

    Coroutine start(List<AnyInstr> program, Value.Endpoint home, boolean isLoaded) {
        Faults.require(
                coroutines.size() < config.maxCoroutines(),
                isLoaded ? FaultClass.TOO_MANY_COROUTINES : FaultClass.SPECULATION,
                "max_coroutines is reached");
        meter.allocate(config.numRegisters());
        Coroutine coroutine = new Coroutine(coroutines.size(), program, home, config, isLoaded);
        coroutines.add(coroutine);
        scheduler.admit(coroutine);
        return coroutine;
    }

    /** A handler or the host can make an endpoint of no session. */
    Optional<Session> session(int sid) {
        return sid < sessions.size() ? Optional.of(sessions.get(sid)) : Optional.empty();
    }

    Optional<Buffer> buffer(Edge edge) {
        return session(edge.sid()).flatMap(session -> session.buffer(edge));
    }

    Optional<LocalType> type(Value.Endpoint endpoint) {
        return session(endpoint.sid()).flatMap(session -> session.type(endpoint.role()));
    }

    void deleteType(Value.Endpoint endpoint) {
        sessions.get(endpoint.sid()).deleteType(endpoint.role());
    }

    private void checkManifest(String role, Optional<List<AnyInstr>> written) {
        new Manifest(role, written.orElse(List.of())).check();
    }

    private void execute(Coroutine coroutine, EffectHandler handler) {
        try {
            Faults.require(
                    coroutine.pc < coroutine.program.size(), FaultClass.PC_OUT_OF_BOUNDS, "the pc is past the program");
            tracer.perform(new Execution(this, coroutine, handler), coroutine.program.get(coroutine.pc));
            scheduler.admit(coroutine);
        } catch (Fault fault) {
            coroutine.become(State.Status.FAULTED);
            if (dialect.recordsEndings()) {
                trace.add(new LaterEvent.FailureBranchEntered(tick, coroutine.home.sid(), coroutine.id));
            }
            trace.add(new Event.Faulted(tick, coroutine.id));
            throw fault;
        }
    }
}
