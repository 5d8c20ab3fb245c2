package org.vmtck.machines.rholang.api;

import java.util.List;

/** What one name stands for in an RSpace. */
public sealed interface Entry {
    /** The queue is given oldest value first. */
    record Channel(List<Value> queue) implements Entry {
        public Channel {
            queue = List.copyOf(queue);
        }
    }

    @SuppressWarnings("JavaLangClash") // the document's name
    record Process(ProcessState state) implements Entry {}

    /** The document's Value entry. */
    record Stored(Value value) implements Entry {}
}
