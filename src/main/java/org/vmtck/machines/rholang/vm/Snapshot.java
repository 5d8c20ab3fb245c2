package org.vmtck.machines.rholang.vm;

import java.util.List;
import java.util.Optional;
import org.vmtck.machines.rholang.api.Value;

/**
 * An immutable picture of a process between two instructions.
 *
 * @param next the index of the instruction that runs next
 * @param stack bottom first
 */
public record Snapshot(int next, List<Value> stack, List<Value> locals, Optional<Continuation> continuation) {
    public Snapshot {
        stack = List.copyOf(stack);
        locals = List.copyOf(locals);
    }
}
