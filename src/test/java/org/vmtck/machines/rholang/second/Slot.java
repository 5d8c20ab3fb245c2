package org.vmtck.machines.rholang.second;

import java.util.function.Consumer;
import org.vmtck.machines.rholang.api.Value;

/** A value on the stack, with a way back to where it was copied from, through which aliasing bugs write. */
record Slot(Value value, Origin origin, Consumer<Value> home) {
    enum Origin {
        COMPUTED,
        LOCAL,
        POOL,
        CHANNEL,
        CONTINUATION,
        STACK
    }

    static Slot of(Value value) {
        return new Slot(value, Origin.COMPUTED, unused -> {});
    }
}
