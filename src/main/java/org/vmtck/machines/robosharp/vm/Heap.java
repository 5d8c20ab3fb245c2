package org.vmtck.machines.robosharp.vm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.Snapshot;
import org.vmtck.machines.robosharp.api.Value;

/** The arrays of one run. Nothing is freed, so no reference can dangle. */
final class Heap {
    private final List<List<Integer>> arrays = new ArrayList<>();
    private final Meter meter;

    Heap(Meter meter) {
        this.meter = meter;
    }

    Value allocate(int length) {
        Validation.require(length >= 0, FaultClass.ARRAY_INDEX_OUT_OF_BOUNDS, "an array cannot have a negative length");
        meter.allocate(length);
        arrays.add(new ArrayList<>(Collections.nCopies(length, 0)));
        return new Value.Array(arrays.size());
    }

    private List<Integer> pop(CallFrame frame) {
        return arrays.get(frame.popAs(Value.Array.class, FaultClass.INVALID_ARRAY_REFERENCE)
                        .id()
                - 1);
    }

    void get(CallFrame frame) {
        int index = frame.popInt();
        List<Integer> array = pop(frame);
        frame.push(new Value.Int(array.get(within(index, array))));
    }

    void set(CallFrame frame) {
        int value = frame.popInt();
        int index = frame.popInt();
        List<Integer> array = pop(frame);
        array.set(within(index, array), value);
    }

    void add(CallFrame frame) {
        int value = frame.popInt();
        meter.append();
        pop(frame).add(value);
    }

    void length(CallFrame frame) {
        frame.push(new Value.Int(pop(frame).size()));
    }

    void getLast(CallFrame frame) {
        List<Integer> array = pop(frame);
        frame.push(new Value.Int(array.get(last(array))));
    }

    void takeLast(CallFrame frame) {
        List<Integer> array = pop(frame);
        frame.push(new Value.Int(array.remove(last(array))));
        meter.release();
    }

    List<Snapshot.HeapArray> snapshot() {
        return IntStream.range(0, arrays.size())
                .mapToObj(i -> new Snapshot.HeapArray(i + 1, List.copyOf(arrays.get(i))))
                .toList();
    }

    private static int last(List<Integer> array) {
        Validation.require(!array.isEmpty(), FaultClass.EMPTY_ARRAY, "the array is empty");
        return array.size() - 1;
    }

    private static int within(int index, List<Integer> array) {
        Validation.require(
                Validation.isBelow(index, array.size()),
                FaultClass.ARRAY_INDEX_OUT_OF_BOUNDS,
                "the index is outside the array");
        return index;
    }
}
