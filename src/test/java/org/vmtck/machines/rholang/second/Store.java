package org.vmtck.machines.rholang.second;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.Value;

/** The RSpace: its process and value entries, and the host's way to its channels. */
final class Store extends Part implements RSpace {
    private static final Set<String> INHERITED_KEYS = Set.of("constructor", "toString", "__proto__");

    private final Intake intake;
    private final Runnable onReset;
    private final Names names;
    private final Channels channels;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    Store(Switches switches, Intake intake, Runnable onReset) {
        super(switches);
        this.intake = intake;
        this.onReset = onReset;
        names = new Names(switches);
        channels = new Channels(switches, names, entries);
    }

    Channels channels() {
        return channels;
    }

    @Override
    public Optional<Entry> getEntry(String name) {
        Optional<Entry> entry = find(name);
        if (has(Bug.GET_ENTRY_SHOWS_THE_NEWEST_VALUE_FIRST) && entry.orElse(null) instanceof Entry.Channel channel) {
            return Optional.of(new Entry.Channel(CollectionOps.reversed(channel.queue())));
        }
        return entry;
    }

    private Optional<Entry> find(String name) {
        return channels.queue(name)
                .<Entry>map(queue -> new Entry.Channel(List.copyOf(queue)))
                .or(() -> Optional.ofNullable(entries.get(names.keyOf(name))));
    }

    @Override
    public boolean isSolved(String name) {
        if (channels.exists(name)) {
            return has(Bug.EMPTIED_CHANNEL_IS_SOLVED)
                    || channels.head(name).filter(this::solvesItsChannel).isPresent();
        }
        Entry entry = entries.get(names.keyOf(name));
        if (entry instanceof Entry.Process process) {
            return solves(process.state());
        }
        if (entry instanceof Entry.Stored stored) {
            return !has(Bug.FALSY_VALUE_ENTRY_IS_UNSOLVED) || LogicOps.isTruthy(stored.value());
        }
        return (has(Bug.NAME_OF_AN_INHERITED_PROPERTY_IS_SOLVED) && INHERITED_KEYS.contains(name))
                || (has(Bug.PATH_IS_SOLVED_BY_AN_ENTRY_BELOW_IT) && hasEntryBelow(name));
    }

    private boolean solvesItsChannel(Value head) {
        if (head instanceof Value.Par par && has(Departure.UNFINISHED_PAR_LEAVES_ITS_CHANNEL_UNSOLVED)) {
            return par.processes().stream().allMatch(process -> process.state() instanceof ProcessState.Finished);
        }
        return !(head instanceof Value.Nil && has(Bug.CHANNEL_WITH_NIL_AT_ITS_HEAD_IS_UNSOLVED));
    }

    private boolean solves(ProcessState state) {
        if (state instanceof ProcessState.Finished finished) {
            return !(finished.value() instanceof Value.Nil && has(Bug.PROCESS_ENTRY_WITH_A_NIL_RESULT_IS_UNSOLVED));
        }
        return (state instanceof ProcessState.Failed && has(Bug.FAILED_PROCESS_ENTRY_IS_SOLVED))
                || (state instanceof ProcessState.Ready && has(Bug.READY_PROCESS_ENTRY_IS_SOLVED));
    }

    private boolean hasEntryBelow(String name) {
        return Stream.concat(entries.keySet().stream(), channels.queues().keySet().stream())
                .anyMatch(key -> key.startsWith(name + "/"));
    }

    @Override
    public void tell(OptionalInt kind, String name, Value value) {
        channels.tell(hostKind(kind), name, intake.admit(value));
    }

    @Override
    public Optional<Value> ask(OptionalInt kind, String name) {
        return channels.ask(hostKind(kind), name);
    }

    @Override
    public Optional<Value> peek(OptionalInt kind, String name) {
        return channels.peek(hostKind(kind), name);
    }

    private OptionalInt hostKind(OptionalInt kind) {
        return has(Bug.HOST_COMMANDS_IGNORE_THE_KIND) ? OptionalInt.empty() : kind;
    }

    @Override
    public void registerProcess(String name, ProcessState state) {
        Entry old = find(name).orElse(null);
        if (old != null
                && !(old instanceof Entry.Process && has(Bug.REGISTER_REPLACES_A_PROCESS_ENTRY))
                && !(old instanceof Entry.Channel && has(Bug.REGISTER_REPLACES_A_CHANNEL))) {
            throw exists(name);
        }
        put(
                name,
                new Entry.Process(
                        has(Bug.REGISTER_IGNORES_THE_GIVEN_STATE) ? ProcessState.READY : intake.admit(state)));
    }

    @Override
    public void updateProcess(String name, ProcessState state) {
        Entry old = find(name).orElse(null);
        if (old == null && has(Liberty.UPDATING_A_MISSING_ENTRY_DOES_NOTHING)) {
            return;
        }
        if (old == null && !has(Liberty.UPDATING_A_MISSING_ENTRY_CREATES_IT)) {
            throw new Fault(FaultClass.NO_SUCH_ENTRY, name + " has no entry");
        }
        if ((old instanceof Entry.Channel && !has(Bug.UPDATE_REPLACES_A_CHANNEL))
                || (old instanceof Entry.Stored && !has(Bug.UPDATE_REPLACES_A_VALUE_ENTRY))) {
            throw new Fault(FaultClass.ENTRY_TYPE_MISMATCH, name + " is no process");
        }
        if (!(old instanceof Entry.Process process) || accepts(process.state(), state)) {
            put(name, new Entry.Process(intake.admit(state)));
        }
    }

    private boolean accepts(ProcessState old, ProcessState next) {
        if (has(Liberty.TERMINAL_ENTRIES_REFUSE_UPDATES)
                && (old instanceof ProcessState.Finished || old instanceof ProcessState.Failed)) {
            throw new Fault(FaultClass.ENTRY_EXISTS, "the process has ended");
        }
        return !(next instanceof ProcessState.Wait && has(Bug.UPDATE_CANNOT_MAKE_AN_ENTRY_WAIT));
    }

    void onCreate(String ref, ProcessState state) {
        if (has(Liberty.CREATION_REGISTERS_A_PROCESS_ENTRY) && find(ref).isEmpty()) {
            put(ref, new Entry.Process(state));
        }
    }

    /** Called when an execution ends. */
    void publish(String ref, ProcessState state) {
        boolean registered = entries.get(names.keyOf(ref)) instanceof Entry.Process;
        if ((registered && has(Liberty.EXECUTION_UPDATES_ITS_PROCESS_ENTRY))
                || (has(Liberty.EXECUTION_CREATES_OR_UPDATES_ITS_PROCESS_ENTRY)
                        && (registered || find(ref).isEmpty()))) {
            put(ref, new Entry.Process(state));
        }
    }

    @Override
    public Optional<ProcessState> getProcessState(String name) {
        Entry entry = find(name).orElse(null);
        if (entry instanceof Entry.Stored stored && has(Bug.GET_PROCESS_STATE_READS_A_VALUE_ENTRY)) {
            return Optional.of(new ProcessState.Finished(stored.value()));
        }
        return entry instanceof Entry.Process process ? Optional.of(process.state()) : Optional.empty();
    }

    @Override
    public void setValue(String name, Value value) {
        Entry entry = new Entry.Stored(intake.admit(value));
        Entry old = find(name).orElse(null);
        if (old == null || givesWay(old, entry)) {
            put(name, entry);
            return;
        }
        if (has(Bug.SET_VALUE_WRITES_BEFORE_IT_REFUSES)) {
            put(name, entry);
        }
        throw exists(name);
    }

    private boolean givesWay(Entry old, Entry next) {
        return (has(Bug.SET_VALUE_ACCEPTS_THE_SAME_VALUE_AGAIN) && old.equals(next))
                || (has(Bug.SET_VALUE_REPLACES_NIL) && old.equals(new Entry.Stored(Value.NIL)))
                || (old instanceof Entry.Channel && has(Bug.SET_VALUE_REPLACES_A_CHANNEL));
    }

    @Override
    public Optional<Value> getValue(String name) {
        Entry entry = find(name).orElse(null);
        if (entry instanceof Entry.Stored stored) {
            return Optional.of(stored.value())
                    .filter(value -> !(value instanceof Value.Nil && has(Bug.GET_VALUE_TAKES_NIL_FOR_NOTHING)));
        }
        if (entry instanceof Entry.Process process
                && process.state() instanceof ProcessState.Finished finished
                && has(Bug.GET_VALUE_READS_THE_RESULT_OF_A_PROCESS)) {
            return Optional.of(finished.value());
        }
        return has(Bug.GET_VALUE_READS_THE_HEAD_OF_A_CHANNEL) ? channels.head(name) : Optional.empty();
    }

    @Override
    public void reset() {
        entries.values()
                .removeIf(entry -> !(entry instanceof Entry.Stored
                        ? has(Bug.RESET_KEEPS_VALUE_ENTRIES)
                        : has(Bug.RESET_KEEPS_PROCESS_ENTRIES)));
        if (has(Bug.RESET_ONLY_EMPTIES_THE_CHANNELS)) {
            channels.queues().values().forEach(Deque::clear);
        } else {
            channels.queues().clear();
        }
        onReset.run();
    }

    Store copy() {
        Store copy = new Store(switches, intake, onReset);
        copy.restore(this);
        return copy;
    }

    void restore(Store from) {
        entries.clear();
        entries.putAll(from.entries);
        channels.queues().clear();
        from.channels.queues().forEach((key, queue) -> channels.queues().put(key, new ArrayDeque<>(queue)));
    }

    /** How many entries and queued values a copy holds. */
    int weight() {
        return entries.size()
                + channels.queues().values().stream()
                        .mapToInt(queue -> 1 + queue.size())
                        .sum();
    }

    private void put(String name, Entry entry) {
        channels.remove(name);
        entries.put(names.keyOf(name), entry);
    }

    private static Fault exists(String name) {
        return new Fault(FaultClass.ENTRY_EXISTS, name + " already has an entry");
    }
}
