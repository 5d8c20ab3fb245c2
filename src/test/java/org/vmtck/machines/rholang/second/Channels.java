package org.vmtck.machines.rholang.second;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;

/** The channel entries of the RSpace. */
final class Channels extends Part {
    private final Names names;
    private final Map<String, Entry> others;
    private final Map<String, Deque<Value>> queues = new LinkedHashMap<>();

    /** The other entries, by key, are only read. */
    Channels(Switches switches, Names names, Map<String, Entry> others) {
        super(switches);
        this.names = names;
        this.others = others;
    }

    void tell(OptionalInt kind, String name, Value value) {
        if (has(Bug.TELL_CHECKS_THE_KIND_AFTER_QUEUEING) && !isTaken(name)) {
            append(name, value);
            names.checkKind(kind, name);
            return;
        }
        if (has(Bug.REFUSED_TELL_CREATES_THE_CHANNEL) && !isTaken(name)) {
            open(name);
        }
        Entry other = others.get(names.keyOf(name));
        if ((other instanceof Entry.Process && has(Bug.TELL_HIDES_A_PROCESS_ENTRY))
                || (other instanceof Entry.Stored && has(Bug.TELL_HIDES_A_VALUE_ENTRY))) {
            names.checkKind(kind, name);
        } else {
            check(
                    exists(name) && has(Bug.KIND_IS_NOT_CHECKED_ON_TELLING_AN_EXISTING_CHANNEL)
                            ? OptionalInt.empty()
                            : kind,
                    name);
        }
        enqueue(name, value);
    }

    private void enqueue(String name, Value value) {
        Deque<Value> queue = open(name);
        if ((value instanceof Value.Nil && has(Bug.CHANNEL_DROPS_NIL))
                || (has(Bug.CHANNEL_DROPS_A_REPEATED_VALUE) && value.equals(queue.peekLast()))) {
            return;
        }
        if (queue.size() == 256 && has(Bug.CHANNEL_HOLDS_256_VALUES)) {
            queue.pollFirst();
        }
        if (value instanceof Value.List list && has(Bug.CHANNEL_SPREADS_A_LIST)) {
            list.items().forEach(item -> append(name, item));
        } else {
            append(name, value);
        }
    }

    Optional<Value> ask(OptionalInt kind, String name) {
        if (has(Bug.ASK_CHECKS_THE_KIND_AFTER_TAKING) && !isTaken(name)) {
            Optional<Value> head = take(name);
            names.checkKind(kind, name);
            return head;
        }
        if ((has(Bug.ASK_TAKES_ANOTHER_ENTRY_FOR_AN_EMPTY_CHANNEL) && isTaken(name)) || skipsChecks(name)) {
            return Optional.empty();
        }
        check(kind, name);
        Optional<Value> head = take(name);
        queue(name).ifPresent(this::disturb);
        return has(Bug.ASK_TAKES_A_QUEUED_NIL_FOR_NOTHING) ? head.filter(value -> !(value instanceof Value.Nil)) : head;
    }

    private void disturb(Deque<Value> rest) {
        if (has(Bug.ASK_FILLS_THE_GAP_WITH_THE_NEWEST_VALUE) && !rest.isEmpty()) {
            rest.addFirst(rest.removeLast());
        }
    }

    Optional<Value> peek(OptionalInt kind, String name) {
        if (has(Bug.PEEK_READS_A_VALUE_ENTRY) && others.get(names.keyOf(name)) instanceof Entry.Stored stored) {
            return Optional.of(stored.value());
        }
        if (skipsChecks(name)) {
            return Optional.empty();
        }
        check(has(Bug.PEEK_IGNORES_THE_KIND) ? OptionalInt.empty() : kind, name);
        if (has(Bug.PEEK_FAULTS_ON_AN_EMPTIED_CHANNEL) && exists(name) && !holdsValue(name)) {
            throw new Fault("the queue has no head");
        }
        if (has(Bug.PEEK_MOVES_THE_VALUE_TO_THE_TAIL)) {
            Optional<Value> head = take(name);
            head.ifPresent(value -> append(name, value));
            return head;
        }
        return has(Bug.PEEK_ANSWERS_THE_NEWEST_VALUE) ? queue(name).map(Deque::peekLast) : head(name);
    }

    private boolean skipsChecks(String name) {
        return has(Bug.KIND_IS_NOT_CHECKED_ON_READING_A_MISSING_CHANNEL) && !exists(name) && !isTaken(name);
    }

    /** Refuses a name of another kind, or one that an entry of another type holds. */
    void check(OptionalInt kind, String name) {
        if (!(isTaken(name) && has(Liberty.ENTRY_TYPE_IS_CHECKED_BEFORE_THE_KIND))) {
            names.checkKind(kind, name);
        }
        if (isTaken(name)) {
            throw new Fault(FaultClass.ENTRY_TYPE_MISMATCH, name + " is no channel");
        }
        if (has(Liberty.READING_A_MISSING_CHANNEL_CREATES_IT)) {
            open(name);
        }
    }

    boolean isTaken(String name) {
        return others.containsKey(names.keyOf(name));
    }

    boolean exists(String name) {
        return queue(name).isPresent();
    }

    boolean holdsValue(String name) {
        return length(name) > 0;
    }

    int length(String name) {
        return queue(name).map(Deque::size).orElse(0);
    }

    Optional<Value> head(String name) {
        return queue(name).map(Deque::peekFirst);
    }

    Optional<Value> take(String name) {
        Optional<Value> head = queue(name).map(Deque::pollFirst);
        if (has(Liberty.EMPTIED_CHANNEL_VANISHES) && !holdsValue(name)) {
            remove(name);
        }
        return head;
    }

    void append(String name, Value value) {
        open(name).addLast(value);
    }

    void prepend(String name, Value value) {
        open(name).addFirst(value);
    }

    void replaceHead(String name, Value value) {
        if (take(name).isPresent()) {
            prepend(name, value);
        }
    }

    void remove(String name) {
        queues.remove(names.keyOf(name));
    }

    Optional<Deque<Value>> queue(String name) {
        return Optional.ofNullable(queues.get(names.keyOf(name)));
    }

    /** The live queues, by key. */
    Map<String, Deque<Value>> queues() {
        return queues;
    }

    Deque<Value> open(String name) {
        Limits.checkRoom(queues.size() + length(name), "queued values");
        return queues.computeIfAbsent(names.keyOf(name), unused -> new ArrayDeque<>());
    }
}
