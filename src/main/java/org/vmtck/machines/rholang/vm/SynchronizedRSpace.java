package org.vmtck.machines.rholang.vm;

import java.util.Optional;
import java.util.OptionalInt;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.Value;

/** The document's mutex around an RSpace: one call at a time. */
public final class SynchronizedRSpace implements RSpace {
    private final RSpace inner;

    public SynchronizedRSpace(RSpace inner) {
        this.inner = inner;
    }

    @Override
    public synchronized Optional<Entry> getEntry(String name) {
        return inner.getEntry(name);
    }

    @Override
    public synchronized boolean isSolved(String name) {
        return inner.isSolved(name);
    }

    @Override
    public synchronized void tell(OptionalInt kind, String name, Value value) {
        inner.tell(kind, name, value);
    }

    @Override
    public synchronized Optional<Value> ask(OptionalInt kind, String name) {
        return inner.ask(kind, name);
    }

    @Override
    public synchronized Optional<Value> peek(OptionalInt kind, String name) {
        return inner.peek(kind, name);
    }

    @Override
    public synchronized void registerProcess(String name, ProcessState state) {
        inner.registerProcess(name, state);
    }

    @Override
    public synchronized void updateProcess(String name, ProcessState state) {
        inner.updateProcess(name, state);
    }

    @Override
    public synchronized Optional<ProcessState> getProcessState(String name) {
        return inner.getProcessState(name);
    }

    @Override
    public synchronized void setValue(String name, Value value) {
        inner.setValue(name, value);
    }

    @Override
    public synchronized Optional<Value> getValue(String name) {
        return inner.getValue(name);
    }

    @Override
    public synchronized void reset() {
        inner.reset();
    }
}
