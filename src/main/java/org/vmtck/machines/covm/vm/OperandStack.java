package org.vmtck.machines.covm.vm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;

/** The one stack that all calls share. */
public final class OperandStack {
    private final List<Double> values = new ArrayList<>();

    public void push(double value) {
        Meter.checkStack(values.size());
        values.add(value);
    }

    public double pop() {
        need(1);
        return values.remove(values.size() - 1);
    }

    /** A view, bottom first. */
    public List<Double> values() {
        return Collections.unmodifiableList(values);
    }

    /** The top value is at depth 0. */
    double peek(int depth) {
        need(depth + 1.0);
        return values.get(values.size() - 1 - depth);
    }

    public int size() {
        return values.size();
    }

    /** The count is a double, since a product of two counts may fit no integer. */
    void need(double count) {
        if (count > values.size()) {
            throw new Fault(FaultClass.STACK_UNDERFLOW, "the stack holds too few values");
        }
    }
}
