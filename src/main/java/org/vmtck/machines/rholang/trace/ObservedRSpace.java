package org.vmtck.machines.rholang.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.OperandStack;
import org.vmtck.machines.rholang.vm.Process;
import org.vmtck.spec.Trace;

/** The reference's RSpace, noting where a lawful one could hold something else. */
final class ObservedRSpace implements RSpace {
    private static final Pattern PADDED_KIND = Pattern.compile("@[+0]0*(\\d{1,5}):");

    private static final Pattern KINDED = Pattern.compile("@(0|[1-9]\\d{0,4}):");
    private static final Pattern USUAL_NAME = Pattern.compile("[@:a-z0-9-]+");

    private final RSpace store;
    private final Trace trace;
    private final OpenValues values;
    private final Intake intake;

    /** Names that one lawful VM has as an empty channel and another has not at all, each with the rule. */
    private final Map<String, String> hollow = new HashMap<>();

    /** Channels whose contents rest on a rule of their own. */
    private final Map<String, String> doubts = new HashMap<>();

    private final Set<String> refs = new HashSet<>();
    private final List<Access> log = new ArrayList<>();
    private final Map<String, Optional<OperandStack>> namerOfKind = new HashMap<>();
    private final Map<String, Optional<OperandStack>> firstActors = new HashMap<>();
    private final Map<String, Integer> lengths = new HashMap<>();
    private String latestName = "";
    private Optional<OperandStack> actor = Optional.empty();
    private Optional<OperandStack> namer = Optional.empty();

    /** A stack stands for its VM, and none for the host or a test of readiness. */
    private record Access(String name, boolean writes, Optional<OperandStack> actor) {}

    ObservedRSpace(RSpace store, Trace trace, OpenValues values, Intake intake) {
        this.store = store;
        this.trace = trace;
        this.values = values;
        this.intake = intake;
    }

    /** Says who makes the next call, and which VM made up the name in it. */
    void onBehalfOf(Optional<OperandStack> caller, Optional<OperandStack> maker) {
        actor = caller;
        namer = maker;
    }

    RSpace unobserved() {
        return store;
    }

    /** A place in the series of calls. */
    int mark() {
        return log.size();
    }

    /** A VM that rolls a fault back would undo what has been written since the mark. */
    void mayBeUndone(int mark) {
        log.stream().skip(mark).filter(Access::writes).forEach(write -> doubts.put(write.name(), "EXECUTION.5"));
    }

    /** Whether the order of the processes that have run since the mark could matter. */
    boolean wasSharedSince(int mark) {
        return log.subList(mark, log.size()).stream().collect(Collectors.groupingBy(Access::name)).values().stream()
                .anyMatch(accesses -> accesses.stream().anyMatch(Access::writes)
                        && accesses.stream().map(Access::actor).distinct().count() > 1);
    }

    /** A VM may keep an entry under the ref. */
    void hasAProcess(String ref) {
        trace.decidesIf(refs.add(ref) && firstActors.containsKey(ref), "ENTRY.14");
    }

    /** Stands around the drain of a channel. */
    List<Process> drain(int kind, String name, Supplier<List<Process>> drain) {
        entry("drain", name)
                .andIf(!name.startsWith("@" + kind + ":"), "refused")
                .tell(trace);
        boolean takes = lengths.getOrDefault(name, 0) > 0 && name.startsWith("@" + kind + ":");
        Value oldest = takes ? store.peek(OptionalInt.empty(), name).orElseThrow() : new Value.Par(List.of());
        values.inspect(oldest);
        trace.decidesIf(!(oldest instanceof Value.Par), "DRAIN.9");
        for (ProcessImage member : oldest instanceof Value.Par par ? par.processes() : List.<ProcessImage>of()) {
            Facts.of("drained", member, member.state()).tell(trace);
            if (member.parameters().contains(name)) {
                trace.unspecified(); // solved before the Par is taken out, and unsolved after
            }
        }
        List<Process> ready = drain.get();
        // Every lawful drain leaves the same behind only if one process is pending.
        if (!(store.peek(OptionalInt.empty(), name).orElse(Value.NIL) instanceof Value.Par pending
                && pending.processes().size() == 1)) {
            doubts.put(name, "DRAIN.8");
        }
        return ready;
    }

    @Override
    public Optional<Entry> getEntry(String name) {
        use("get_entry", name);
        Optional.ofNullable(hollow.get(name)).ifPresent(trace::decidesReply);
        return store.getEntry(name);
    }

    @Override
    public boolean isSolved(String name) {
        use("is_solved", name);
        return store.isSolved(name);
    }

    @Override
    public void tell(OptionalInt kind, String name, Value value) {
        useChannel("tell", kind, name);
        intake.admit(actor.isEmpty() ? List.of(value) : List.of());
        store.tell(kind, name, value);
        wrote(name, 1);
        hollow.remove(name);
    }

    @Override
    public Optional<Value> ask(OptionalInt kind, String name) {
        useChannel("ask", kind, name);
        Optional<Value> oldest = store.ask(kind, name);
        oldest.ifPresent(taken -> wrote(name, -1));
        return read(name, oldest);
    }

    @Override
    public Optional<Value> peek(OptionalInt kind, String name) {
        useChannel("peek", kind, name);
        return read(name, store.peek(kind, name));
    }

    @Override
    public void registerProcess(String name, ProcessState state) {
        claim("register_process", name, Parts.of(state));
        store.registerProcess(name, state);
    }

    @Override
    public void updateProcess(String name, ProcessState state) {
        claim("update_process", name, Parts.of(state));
        store.updateProcess(name, state);
    }

    @Override
    public Optional<ProcessState> getProcessState(String name) {
        use("get_process_state", name);
        return store.getProcessState(name);
    }

    @Override
    public void setValue(String name, Value value) {
        claim("set_value", name, List.of(value));
        trace.decidesIf(store.getValue(name).filter(value::equals).isPresent(), "ENTRY.17");
        store.setValue(name, value);
    }

    @Override
    public Optional<Value> getValue(String name) {
        use("get_value", name);
        return store.getValue(name);
    }

    @Override
    public void reset() {
        trace.decidesIf(!refs.isEmpty(), "ISOLATION.7");
        store.reset();
        lengths.clear();
        hollow.clear();
        doubts.clear();
    }

    private void use(String operation, String name) {
        touch(name);
        entry(operation, name).andIf(name.startsWith("@"), "no-kind").tell(trace);
    }

    private void useChannel(String operation, OptionalInt kind, String name) {
        if (kind.isEmpty() || name.startsWith("@" + kind.getAsInt() + ":")) {
            touch(name);
            entry(operation, name)
                    .and(kind.isEmpty() ? "no-kind" : "right-kind")
                    .tell(trace);
            return;
        }
        Matcher padded = PADDED_KIND.matcher(name);
        trace.decidesIf(padded.lookingAt() && kind.getAsInt() == Integer.parseInt(padded.group(1)), "KIND.7");
        Matcher kinded = KINDED.matcher(name);
        trace.happened(
                Set.of(kinded.lookingAt() && Integer.parseInt(kinded.group(1)) <= 0xFFFF ? "other-kind" : "no-prefix"));
        if (store.getValue(name).isPresent() || store.getProcessState(name).isPresent()) {
            trace.alsoFaults(FaultClass.ENTRY_TYPE_MISMATCH);
        }
    }

    private void touch(String name) {
        log.add(new Access(name, false, actor));
        Optional.ofNullable(doubts.get(name)).ifPresent(trace::decides);
        trace.decidesIf(refs.contains(name), "ENTRY.14");
        trace.decidesIf(!firstActors.computeIfAbsent(name, unused -> actor).equals(actor), "ISOLATION.6");
        trace.decidesIf(!USUAL_NAME.matcher(name).matches() || areNearlyAlike(name, latestName), "ENTRY.11");
        latestName = name;
        // Whether a fresh name meets one from elsewhere depends on how ids are chosen.
        trace.decidesIf(
                !namerOfKind
                        .computeIfAbsent(name.substring(0, name.indexOf(':') + 1), unused -> namer)
                        .equals(namer),
                "NAME_CREATE.3");
        trace.decidesIf(namerOfKind.size() > 1, "KIND.6");
    }

    /** One is the other with something put in, or with another last character. */
    private static boolean areNearlyAlike(String a, String b) {
        int at = Arrays.mismatch(a.toCharArray(), b.toCharArray());
        return at >= 0
                && !b.isEmpty()
                && (at == a.length() - 1 || a.endsWith(b.substring(at)) || b.endsWith(a.substring(at)));
    }

    /** The operation, as {@code store:NAME}, and what it finds under the name. */
    private Facts entry(String operation, String name) {
        Optional<ProcessState> state = store.getProcessState(name);
        int length = lengths.getOrDefault(name, -1);
        Facts facts = new Facts()
                .and("store:" + operation)
                .andIf(length > 1, "several")
                .andIf(lengths.size() > (length < 0 ? 0 : 1), "other-channels");
        state.ifPresent(facts::and);
        return facts.and(
                state.isPresent()
                        ? "process"
                        : store.getValue(name).isPresent()
                                ? "value"
                                : length < 0 ? "missing" : length == 0 ? "empty" : "queue");
    }

    private void wrote(String name, int growth) {
        log.add(new Access(name, true, actor));
        lengths.merge(name, growth, Integer::sum);
    }

    private Optional<Value> read(String name, Optional<Value> answer) {
        if (!store.isSolved(name)) {
            hollow.putIfAbsent(name, answer.isPresent() ? "FIFO.8" : "FIFO.9");
        }
        return answer;
    }

    private void claim(String operation, String name, List<Value> given) {
        use(operation, name);
        intake.admit(given);
        Optional.ofNullable(hollow.get(name)).ifPresent(trace::decides);
    }
}
