package org.vmtck.machines.covm.vm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;

/** The global memory, and above it one for each open call. */
public final class Memory {
    private static final int MOST_CALLS = 1_000;

    private final Deque<Map<String, Double>> contexts = new ArrayDeque<>(List.of(new TreeMap<>()));

    public Map<String, Double> current() {
        return contexts.element();
    }

    public int openCalls() {
        return contexts.size() - 1;
    }

    double load(String name) {
        Double value = current().get(name);
        if (value == null) {
            throw new Fault(FaultClass.VARIABLE_NOT_FOUND, "there is no variable " + name);
        }
        return value;
    }

    void store(String name, double value) {
        current().put(name, value);
    }

    /** CALL.2 and MEMORY.1. */
    void enter(List<String> params, OperandStack stack) {
        if (openCalls() == MOST_CALLS) {
            throw new Fault(FaultClass.MAX_RECURSION_DEPTH, "more than " + MOST_CALLS + " calls are open");
        }
        Meter.checkVariables(contexts);
        contexts.push(new TreeMap<>());
        params.forEach(param -> store(param, stack.pop()));
    }

    void leave() {
        contexts.pop();
    }

    /** MEMORY.3. */
    void leaveAll() {
        while (openCalls() > 0) {
            leave();
        }
    }
}
