package org.vmtck.machines.rholang.api;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * The document's store. A refusal is a thrown {@link Fault}.
 *
 * <p>A class that implements only this interface can be tested as it is: the kit runs its own interpreter over it, and
 * makes one call at a time, except under {@code race}. Where a {@code kind} is present, the name must start with {@code @<kind>:}.
 */
public interface RSpace {
    Optional<Entry> getEntry(String name);

    boolean isSolved(String name);

    void tell(OptionalInt kind, String name, Value value);

    Optional<Value> ask(OptionalInt kind, String name);

    Optional<Value> peek(OptionalInt kind, String name);

    void registerProcess(String name, ProcessState state);

    void updateProcess(String name, ProcessState state);

    Optional<ProcessState> getProcessState(String name);

    void setValue(String name, Value value);

    Optional<Value> getValue(String name);

    void reset();
}
