package org.vmtck.machines.rholang.second;

import java.util.Collections;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;

/** The locals and the continuation slot. */
final class StorageOps extends Part {
    private final Frame frame;
    private final LiveProcess process;

    StorageOps(Frame frame) {
        super(frame.switches);
        this.frame = frame;
        process = frame.process;
    }

    void allocLocal() {
        int count = has(Liberty.ALLOC_LOCAL_ADDS_AS_MANY_AS_ITS_OPERAND) ? Math.max(1, frame.operand) : 1;
        growTo(process.locals.size() + count);
        if (has(Bug.ALLOC_LOCAL_ADDS_AT_THE_FRONT)) {
            frame.limits.spend(process.locals.size());
            Collections.rotate(process.locals, 1);
        }
        if (has(Bug.ALLOC_LOCAL_HOLDS_ZERO)) {
            process.locals.set(process.locals.size() - 1, new Value.Int(0));
        }
    }

    void loadLocal() {
        int index = frame.operand;
        int count = process.locals.size();
        if (index == count && has(Bug.LOAD_LOCAL_ALLOWS_ONE_PAST_THE_END)) {
            frame.push(Value.NIL);
            return;
        }
        checkLocal(index);
        Value local = process.locals.get(index);
        frame.push(new Slot(local, Slot.Origin.LOCAL, value -> process.locals.set(index, value)));
        if (has(Bug.LOAD_LOCAL_MOVES_THE_VALUE_OUT)) {
            process.locals.set(index, Value.NIL);
        }
    }

    void storeLocal() {
        int index = frame.operand;
        if (frame.height() == 0 && has(Liberty.STORE_LOCAL_CHECKS_ITS_INDEX_BEFORE_THE_STACK)) {
            checkLocal(index);
        }
        Value value = frame.pop();
        if ((index >= process.locals.size() && has(Bug.UPSTREAM_STORE_LOCAL_GROWS_THE_LOCALS))
                || (index == process.locals.size() && has(Bug.STORE_LOCAL_ALLOWS_ONE_PAST_THE_END))) {
            growTo(index + 1);
        }
        checkLocal(index);
        if (has(Bug.STORE_LOCAL_INSERTS)) {
            frame.limits.spend(10L * process.locals.size());
            Limits.checkRoom(process.locals.size(), "locals");
            process.locals.add(index, value);
        } else if (!(value instanceof Value.Nil && has(Bug.STORE_LOCAL_SKIPS_NIL))) {
            process.locals.set(index, value);
        }
    }

    private void growTo(int count) {
        while (process.locals.size() < count) {
            Limits.checkRoom(process.locals.size(), "locals");
            process.locals.add(Value.NIL);
        }
    }

    private void checkLocal(int index) {
        if (index >= process.locals.size()) {
            throw new Fault(FaultClass.INVALID_LOCAL, "there is no local " + index);
        }
    }

    void contStore() {
        Value value = frame.pop();
        long id = nextId();
        LiveProcess.Continuation old = process.slot.held;
        if (old != null && has(Bug.CONT_STORE_KEEPS_EVERY_CONTINUATION)) {
            process.slot.dropped.put(old.id(), old.value());
        }
        if (old == null || !has(Bug.CONT_STORE_NEVER_REPLACES)) {
            process.slot.held = new LiveProcess.Continuation(id, value);
        }
        frame.push(new Value.Int(id));
    }

    private long nextId() {
        LiveProcess.Counter counter =
                has(Liberty.NAMES_AND_CONTINUATIONS_SHARE_A_COUNTER) ? process.names : process.continuations;
        long count = ++counter.count;
        if (has(Bug.CONTINUATION_IDS_WRAP_AT_256)) {
            return count % 256;
        }
        if (has(Liberty.CONTINUATION_IDS_COUNT_FROM_ZERO)) {
            return count - 1;
        }
        return has(Liberty.CONTINUATION_IDS_COUNT_IN_STEPS) ? count * 7 + process.salt : count;
    }

    void contResume() {
        long id = idOf(frame.pop());
        LiveProcess.Continuation held = process.slot.held;
        boolean hit = held != null && identifies(id, held.id());
        if (hit) {
            frame.push(new Slot(
                    held.value(),
                    Slot.Origin.CONTINUATION,
                    value -> process.slot.held = new LiveProcess.Continuation(held.id(), value)));
        } else if (held == null && has(Bug.CONT_RESUME_FAULTS_ON_AN_EMPTY_SLOT)) {
            throw new Fault("no continuation");
        } else {
            frame.push(process.slot.dropped.getOrDefault(id, Value.NIL));
        }
        if ((hit && has(Liberty.CONT_RESUME_CONSUMES_THE_CONTINUATION))
                || has(Liberty.CONT_RESUME_EMPTIES_THE_SLOT_WHATEVER_THE_ID)) {
            process.slot.held = null;
        }
    }

    private long idOf(Value value) {
        if (value instanceof Value.Int number) {
            return number.value();
        }
        if (has(Bug.CONT_RESUME_ANSWERS_NIL_TO_ANY_TYPE)) {
            return -1;
        }
        throw frame.mismatch();
    }

    private boolean identifies(long given, long held) {
        return given == held || (has(Bug.UPSTREAM_CONT_RESUME_COMPARES_32_BITS) && (int) given == (int) held);
    }
}
