package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.OperandStack;
import org.vmtck.machines.rholang.vm.Store;
import org.vmtck.tools.fuzz.Leanings;

/** The reference's RSpace, noting where a lawful one could hold something else. */
final class AuditedRSpace implements RSpace {
    private static final Pattern PADDED_KIND = Pattern.compile("@[+0]0*(\\d{1,5}):");

    private final RSpace store = Store.IN_MEMORY.create();
    private final Leanings leanings;
    private final OpenValues values;

    /** Names that one lawful VM has as an empty channel and another has not at all, each with the convention. */
    private final Map<String, String> hollow = new HashMap<>();

    /** Channels whose contents rest on a convention. */
    private final Map<String, String> doubts = new HashMap<>();

    private final Set<String> refs = new HashSet<>();
    private final List<Access> log = new ArrayList<>();
    private final Map<String, Optional<OperandStack>> namerOfKind = new HashMap<>();
    private Optional<OperandStack> actor = Optional.empty();
    private Optional<OperandStack> namer = Optional.empty();

    /** A stack stands for its VM, and none for the host or a test of readiness. */
    private record Access(String name, boolean writes, Optional<OperandStack> actor) {}

    AuditedRSpace(Leanings leanings, OpenValues values) {
        this.leanings = leanings;
        this.values = values;
    }

    /** Says who makes the next call, and which VM made up the name in it. */
    void onBehalfOf(Optional<OperandStack> caller, Optional<OperandStack> maker) {
        actor = caller;
        namer = maker;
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
        List<Access> since = log.subList(mark, log.size());
        return since.stream()
                .filter(Access::writes)
                .distinct()
                .anyMatch(write -> since.stream()
                        .anyMatch(other -> other.name().equals(write.name())
                                && !other.actor().equals(write.actor())));
    }

    /** A VM may keep an entry under the ref. */
    void hasAProcess(String ref) {
        if (refs.add(ref) && log.stream().anyMatch(access -> access.name().equals(ref))) {
            leanings.fromNowOn("ENTRY.14");
        }
    }

    /** Notes what a drain of the channel will rest on. */
    void beforeDrain(int kind, String name) {
        if (!name.startsWith("@" + kind + ":")
                || !(store.getEntry(name).orElse(null) instanceof Entry.Channel channel)
                || channel.queue().isEmpty()) {
            return;
        }
        if (channel.queue().size() > 1) {
            leanings.fromNowOn("DRAIN.7");
        }
        values.inspect(channel.queue().get(0));
        if (!(channel.queue().get(0) instanceof Value.Par par)) {
            leanings.fromNowOn("DRAIN.9");
        } else if (par.processes().stream()
                .anyMatch(process -> process.parameters().contains(name))) {
            leanings.unspecified(); // solved before the Par is taken out, and unsolved after
        }
    }

    /** Every lawful drain leaves the same behind only if one process is pending. */
    void afterDrain(String name, boolean tookAPar) {
        if (tookAPar
                && !(store.peek(OptionalInt.empty(), name).orElse(Value.NIL) instanceof Value.Par par
                        && par.processes().size() == 1)) {
            doubts.put(name, "DRAIN.8");
        }
    }

    boolean holdsAValue(String name) {
        return store.isSolved(name);
    }

    @Override
    public Optional<Entry> getEntry(String name) {
        use(name);
        hollowness(name).ifPresent(leanings::inThisReply);
        return store.getEntry(name);
    }

    @Override
    public boolean isSolved(String name) {
        use(name);
        return store.isSolved(name);
    }

    @Override
    public void tell(OptionalInt kind, String name, Value value) {
        useChannel(kind, name);
        values.admit(actor.isEmpty() ? List.of(value) : List.of());
        store.tell(kind, name, value);
        wrote(name);
        hollow.remove(name);
    }

    @Override
    public Optional<Value> ask(OptionalInt kind, String name) {
        useChannel(kind, name);
        Optional<Value> oldest = store.ask(kind, name);
        oldest.ifPresent(taken -> wrote(name));
        return read(name, oldest);
    }

    @Override
    public Optional<Value> peek(OptionalInt kind, String name) {
        useChannel(kind, name);
        return read(name, store.peek(kind, name));
    }

    @Override
    public void registerProcess(String name, ProcessState state) {
        claim(name, Parts.of(state));
        if (store.getProcessState(name).isPresent()) {
            leanings.fromNowOn("ENTRY.16");
        }
        store.registerProcess(name, state);
    }

    @Override
    public void updateProcess(String name, ProcessState state) {
        claim(name, Parts.of(state));
        if (store.getEntry(name).isEmpty()) {
            leanings.fromNowOn("ENTRY.13");
        } else if (store.getProcessState(name)
                .filter(old -> old instanceof ProcessState.Finished || old instanceof ProcessState.Failed)
                .isPresent()) {
            leanings.fromNowOn("ENTRY.12");
        }
        store.updateProcess(name, state);
    }

    @Override
    public Optional<ProcessState> getProcessState(String name) {
        use(name);
        return store.getProcessState(name);
    }

    @Override
    public void setValue(String name, Value value) {
        claim(name, List.of(value));
        if (store.getValue(name).filter(value::equals).isPresent()) {
            leanings.fromNowOn("ENTRY.17");
        }
        store.setValue(name, value);
    }

    @Override
    public Optional<Value> getValue(String name) {
        use(name);
        return store.getValue(name);
    }

    @Override
    public void reset() {
        store.reset();
        hollow.clear();
        doubts.clear();
    }

    private void use(String name) {
        log.add(new Access(name, false, actor));
        Optional.ofNullable(doubts.get(name)).ifPresent(leanings::fromNowOn);
        if (refs.contains(name)) {
            leanings.fromNowOn("ENTRY.14");
        }
        // Whether a fresh name meets one from elsewhere depends on how ids are chosen.
        if (!namerOfKind
                .computeIfAbsent(name.substring(0, name.indexOf(':') + 1), unused -> namer)
                .equals(namer)) {
            leanings.fromNowOn("NAME_CREATE.3");
        }
    }

    private void wrote(String name) {
        log.add(new Access(name, true, actor));
    }

    private void useChannel(OptionalInt kind, String name) {
        use(name);
        Matcher padded = PADDED_KIND.matcher(name);
        if (padded.lookingAt() && kind.equals(OptionalInt.of(Integer.parseInt(padded.group(1))))) {
            leanings.fromNowOn("KIND.7");
        }
        if (store.getValue(name).isPresent() || store.getProcessState(name).isPresent()) {
            leanings.alsoFaults(FaultClass.ENTRY_TYPE_MISMATCH);
        }
    }

    private Optional<Value> read(String name, Optional<Value> answer) {
        if (!store.isSolved(name)) {
            hollow.putIfAbsent(name, answer.isPresent() ? "FIFO.8" : "FIFO.9");
        }
        return answer;
    }

    private void claim(String name, List<Value> given) {
        use(name);
        values.admit(given);
        hollowness(name).ifPresent(leanings::fromNowOn);
    }

    private Optional<String> hollowness(String name) {
        return Optional.ofNullable(hollow.get(name));
    }
}
