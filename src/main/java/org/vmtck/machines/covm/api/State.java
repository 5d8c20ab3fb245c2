package org.vmtck.machines.covm.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An immutable copy of what a VM holds.
 *
 * @param stack the bottom first
 * @param memory between runs, the global one
 * @param events those of the latest run alone
 */
public record State(List<Double> stack, Map<String, Double> memory, List<Event> events, List<Backend.Stored> storage) {
    public State {
        stack = List.copyOf(stack);
        memory = Collections.unmodifiableMap(new TreeMap<>(memory));
        events = List.copyOf(events);
        storage = List.copyOf(storage);
    }

    public record Event(String tag, String message) {}
}
