package org.vmtck.machines.rvm.vm;

import java.util.Optional;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Value;

/** The document's ComprehensionContext. Its result is built in a register. */
final class Comprehension implements Construct {
    private final InstructionData.Comprehension params;
    private final int openedAt;
    private Optional<Cursor> cursor = Optional.empty();

    private Comprehension(InstructionData.Comprehension params, int openedAt) {
        this.params = params;
        this.openedAt = openedAt;
    }

    static void begin(InstructionData.Comprehension params, Frame frame) {
        Comprehension opened = new Comprehension(params, frame.at);
        frame.set(params.resultReg(), opened.empty());
        if (opened.iteratesItself()) {
            opened.cursor = Cursor.start(frame.get(params.collectionReg()), params.keyReg(), params.valueReg(), frame);
            frame.pc = opened.target();
        }
        frame.open(opened);
    }

    static void yieldTo(Decoded it, Frame frame, Meter meter) {
        Comprehension open = innermost(frame);
        Value result = frame.get(open.params.resultReg());
        Value value = it.read("value_reg");
        if (result.getClass() != open.empty().getClass()) {
            throw Faults.invalidIteration(Rendering.of(result));
        }
        int keyReg = it.operand("key_reg", open.params.keyReg());
        Value key = open.params.mode() == InstructionData.ComprehensionMode.OBJECT ? frame.get(keyReg) : value;
        if (!(key instanceof Value.Undefined || value instanceof Value.Undefined)) { // VALUE.5
            frame.set(
                    open.params.resultReg(),
                    meter.built(
                            switch (open.params.mode()) {
                                case ARRAY -> Containers.push((Value.Array) result, value);
                                case SET -> Containers.add((Value.Set) result, value);
                                case OBJECT -> Containers.put((Value.Obj) result, key, value);
                            }));
        }
        if (open.cursor.isPresent()) {
            open.cursor = open.cursor.filter(live -> live.advance(frame));
            frame.pc = open.target();
        }
    }

    static void end(Frame frame) {
        frame.close(innermost(frame));
    }

    /** COMPREHENSION_END.3. Answers whether one has closed. */
    static boolean closesItself(Frame frame, Instruction next) {
        Optional<Comprehension> done = frame.top(Comprehension.class)
                .filter(open -> open.cursor.isEmpty()
                        && frame.pc == open.params.comprehensionEnd()
                        && next.opcode() != Opcode.COMPREHENSION_END);
        done.ifPresent(frame::close);
        return done.isPresent();
    }

    @Override
    public void assertionFailed(Frame frame) {
        cursor = cursor.filter(live -> live.advance(frame));
        frame.skipTo(target());
    }

    @Override
    public int openedAt() {
        return openedAt;
    }

    @Override
    public Optional<Cursor> cursor() {
        return cursor;
    }

    private static Comprehension innermost(Frame frame) {
        return frame.innermost(Comprehension.class)
                .orElseThrow(() -> Faults.invalidIteration("nothing, since no comprehension is open"));
    }

    private boolean iteratesItself() {
        return params.collectionReg() != params.resultReg();
    }

    private int target() {
        return cursor.isPresent() ? params.bodyStart() : params.comprehensionEnd();
    }

    private Value empty() {
        return switch (params.mode()) {
            case ARRAY -> Containers.EMPTY_ARRAY;
            case SET -> Containers.EMPTY_SET;
            case OBJECT -> Containers.EMPTY_OBJECT;
        };
    }
}
