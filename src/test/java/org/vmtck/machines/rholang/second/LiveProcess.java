package org.vmtck.machines.rholang.second;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;

/** A process with its own VM. */
final class LiveProcess {
    record Continuation(long id, Value value) {}

    /** How many ids have been given out. */
    static final class Counter {
        long count;
    }

    /** The one continuation slot. The dropped values serve only the bug that can still resume them. */
    static final class ContinuationSlot {
        @Nullable
        Continuation held;

        final Map<Long, Value> dropped = new HashMap<>();
    }

    final ProcessImage image;
    final List<Slot> stack = new ArrayList<>();
    final Map<Integer, Counter> namesByKind = new HashMap<>();
    final String ref;
    ProcessState state;
    List<Value> strings;
    final List<Value> constants;
    List<Value> locals;
    List<String> parameters;
    ContinuationSlot slot = new ContinuationSlot();
    Counter names = new Counter();
    final Counter continuations = new Counter();
    int pc;
    int executions;

    /** Another for each process that has started. */
    int salt;

    boolean wasSolved;
    boolean lastFaulted;

    LiveProcess(ProcessImage image) {
        this.image = image;
        ref = image.ref();
        state = image.state();
        strings = new ArrayList<>(image.strings());
        constants = new ArrayList<>(image.constants());
        locals = new ArrayList<>(image.locals());
        parameters = image.parameters();
    }

    static ProcessImage inState(ProcessImage image, ProcessState state) {
        return new ProcessImage(
                image.ref(),
                image.code(),
                image.strings(),
                image.constants(),
                image.locals(),
                image.parameters(),
                state);
    }
}
