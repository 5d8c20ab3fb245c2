package org.vmtck.machines.robosharp.api;

import java.util.List;

/**
 * The specification's RuntimeSnapshot: an immutable copy of all that a run holds.
 *
 * @param instruction the text of the current one
 * @param frames that of the entry function first
 */
public record Snapshot(State state, String instruction, List<Frame> frames, List<HeapArray> heap) {
    /** The bottom of the stack comes first. */
    public record Frame(int function, List<Value> locals, List<Value> stack) {}

    public record HeapArray(int id, List<Integer> items) {}
}
