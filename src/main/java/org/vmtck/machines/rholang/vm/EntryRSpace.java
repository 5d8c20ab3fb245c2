package org.vmtck.machines.rholang.vm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.Value;

/** The rules of RSpace, over any way of finding an entry by its name. */
abstract sealed class EntryRSpace implements RSpace permits InMemoryRSpace, PathMapRSpace {
    private Quota quota = new Quota();

    abstract Optional<Slot> find(String name);

    abstract void put(String name, Slot slot);

    abstract void clear();

    @Override
    public Optional<Entry> getEntry(String name) {
        return find(name).map(Slot::entry);
    }

    @Override
    public boolean isSolved(String name) {
        return find(name).filter(Slot::isSolved).isPresent();
    }

    @Override
    public void tell(OptionalInt kind, String name, Value value) {
        Optional<Deque<Value>> queue = queue(kind, name);
        quota.addValue(value);
        queue.orElseGet(() -> newChannel(name)).addLast(value);
    }

    @Override
    public Optional<Value> ask(OptionalInt kind, String name) {
        Optional<Value> oldest = queue(kind, name).map(Deque::pollFirst);
        quota.remove(oldest);
        return oldest;
    }

    @Override
    public Optional<Value> peek(OptionalInt kind, String name) {
        return queue(kind, name).map(Deque::peekFirst);
    }

    @Override
    public void registerProcess(String name, ProcessState state) {
        create(name, new Slot.Registered(state));
    }

    @Override
    public void updateProcess(String name, ProcessState state) {
        Slot slot = find(name).orElseThrow(() -> new Fault(FaultClass.NO_SUCH_ENTRY, "there is no entry " + name));
        if (!(slot instanceof Slot.Registered)) {
            throw new Fault(FaultClass.ENTRY_TYPE_MISMATCH, name + " is not a process entry");
        }
        put(name, new Slot.Registered(state));
    }

    @Override
    public Optional<ProcessState> getProcessState(String name) {
        return find(name).map(slot -> slot instanceof Slot.Registered process ? process.state() : null);
    }

    @Override
    public void setValue(String name, Value value) {
        create(name, new Slot.Stored(value));
    }

    @Override
    public Optional<Value> getValue(String name) {
        return find(name).map(slot -> slot instanceof Slot.Stored stored ? stored.value() : null);
    }

    @Override
    public void reset() {
        clear();
        quota = new Quota();
    }

    private Optional<Deque<Value>> queue(OptionalInt kind, String name) {
        if (kind.isPresent() && !name.startsWith("@" + kind.getAsInt() + ":")) {
            throw new Fault(FaultClass.KIND_MISMATCH, name + " is not of kind " + kind.getAsInt());
        }
        return find(name).map(slot -> {
            if (slot instanceof Slot.Channel channel) {
                return channel.queue();
            }
            throw new Fault(FaultClass.ENTRY_TYPE_MISMATCH, name + " is not a channel");
        });
    }

    private Deque<Value> newChannel(String name) {
        Slot.Channel channel = new Slot.Channel(new ArrayDeque<>(1));
        create(name, channel);
        return channel.queue();
    }

    private void create(String name, Slot slot) {
        if (find(name).isPresent()) {
            throw new Fault(FaultClass.ENTRY_EXISTS, "there is an entry " + name + " already");
        }
        quota.addEntry(name);
        put(name, slot);
    }
}
