package org.vmtck.machines.rvm.vm;

import java.util.Optional;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.InstructionData.LoopMode;
import org.vmtck.machines.rvm.api.Value;

/** The document's LoopContext. */
final class Loop implements Construct {
    private final InstructionData.Loop params;
    private final Cursor cursor;
    private final int openedAt;
    private boolean hasFailed;
    private boolean anySucceeded;

    private Loop(InstructionData.Loop params, Cursor cursor, int openedAt) {
        this.params = params;
        this.cursor = cursor;
        this.openedAt = openedAt;
    }

    static void start(InstructionData.Loop params, Frame frame) {
        frame.set(params.resultReg(), new Value.Bool(false)); // LOOP_START.6
        Optional<Cursor> cursor =
                Cursor.start(frame.get(params.collection()), params.keyReg(), params.valueReg(), frame);
        if (cursor.isPresent()) {
            frame.open(new Loop(params, cursor.get(), frame.at));
            frame.jump(params.bodyStart());
        } else {
            frame.set(params.resultReg(), new Value.Bool(params.mode() == LoopMode.EVERY));
            frame.skipTo(params.loopEnd());
        }
    }

    static void next(int loopEnd, Frame frame) {
        Optional<Loop> loop = frame.reachable(Loop.class);
        if (loop.isPresent()) {
            loop.get().endIteration(frame);
        } else {
            frame.jump(frame.isSuspendable() ? Math.max(loopEnd, frame.pc) : loopEnd + 1); // LOOP_NEXT.7
        }
    }

    @Override
    public void assertionFailed(Frame frame) {
        if (params.mode() == LoopMode.EVERY) {
            leave(false, frame);
        } else {
            hasFailed = true;
            frame.skipTo(Math.max(0, params.loopEnd() - 1));
        }
    }

    @Override
    public int openedAt() {
        return openedAt;
    }

    @Override
    public int exit() {
        return params.loopEnd();
    }

    @Override
    public Optional<Cursor> cursor() {
        return Optional.of(cursor);
    }

    private void endIteration(Frame frame) {
        anySucceeded |= !hasFailed;
        hasFailed = false;
        boolean isDecided = anySucceeded && params.mode() == LoopMode.ANY;
        boolean hasLostItsPlace =
                cursor.collection() instanceof Value.Obj && params.keyReg() == params.valueReg(); // LOOP_START.7
        if (isDecided || hasLostItsPlace || !cursor.advance(frame)) {
            leave(anySucceeded, frame);
        } else if (frame.isSuspendable() && params.bodyStart() != openedAt + 1) {
            frame.jump(Math.max(0, params.bodyStart() - 1)); // LOOP_NEXT.9
        } else {
            frame.jump(params.bodyStart());
        }
    }

    private void leave(boolean result, Frame frame) {
        frame.close(this);
        frame.set(params.resultReg(), new Value.Bool(result));
        frame.jump(params.loopEnd());
    }
}
