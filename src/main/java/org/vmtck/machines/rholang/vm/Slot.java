package org.vmtck.machines.rholang.vm;

import java.util.Deque;
import java.util.List;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;

/** An {@link Entry} as it is stored, with a queue that changes in place. */
sealed interface Slot {
    Entry entry();

    boolean isSolved();

    record Channel(Deque<Value> queue) implements Slot {
        @Override
        public Entry entry() {
            return new Entry.Channel(List.copyOf(queue));
        }

        @Override
        public boolean isSolved() {
            return !queue.isEmpty(); // SOLVED.2
        }
    }

    record Registered(ProcessState state) implements Slot {
        @Override
        public Entry entry() {
            return new Entry.Process(state);
        }

        @Override
        public boolean isSolved() {
            return state instanceof ProcessState.Finished; // SOLVED.3, SOLVED.4
        }
    }

    record Stored(Value value) implements Slot {
        @Override
        public Entry entry() {
            return new Entry.Stored(value);
        }

        @Override
        public boolean isSolved() {
            return true; // SOLVED.5
        }
    }
}
