package org.vmtck.machines.rholang.vm;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Entries in a hash map. */
final class InMemoryRSpace extends EntryRSpace {
    private final Map<String, Slot> slots = new HashMap<>();

    @Override
    Optional<Slot> find(String name) {
        return Optional.ofNullable(slots.get(name));
    }

    @Override
    void put(String name, Slot slot) {
        slots.put(name, slot);
    }

    @Override
    void clear() {
        slots.clear();
    }
}
