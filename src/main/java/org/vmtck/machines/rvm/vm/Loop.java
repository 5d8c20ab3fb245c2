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

    static void start(InstructionData.Loop params, Frame frame, Program program) {
        frame.set(params.resultReg(), new Value.Bool(false)); // LOOP_START.6
        Value given = frame.get(params.collection());
        Value collection = Azure.isTheLanguageOf(program) ? Azure.iterated(given, params.mode()) : given;
        Optional<Cursor> cursor = Cursor.start(collection, params.keyReg(), params.valueReg(), frame);
        if (cursor.isPresent()) {
            frame.open(new Loop(params, cursor.get(), frame.at));
            frame.pc = params.bodyStart();
        } else {
            if (params.mode() == LoopMode.EVERY) {
                frame.set(
                        params.resultReg(),
                        collection.depth() > 0 ? new Value.Bool(true) : Value.UNDEFINED); // LOOP_START.3
            }
            frame.skipTo(params.loopEnd());
        }
    }

    static void next(int loopEnd, Frame frame) {
        Optional<Loop> loop = frame.top(Loop.class);
        if (loop.isPresent()) {
            loop.get().endIteration(frame);
        } else {
            frame.pc = Math.max(loopEnd, frame.pc); // LOOP_NEXT.7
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
    public Optional<Cursor> cursor() {
        return Optional.of(cursor);
    }

    private void endIteration(Frame frame) {
        anySucceeded |= !hasFailed;
        hasFailed = false;
        boolean isDecided = anySucceeded && params.mode() == LoopMode.ANY;
        if (isDecided || !cursor.advance(frame)) {
            leave(anySucceeded, frame);
        } else {
            frame.pc = params.bodyStart();
        }
    }

    private void leave(boolean result, Frame frame) {
        frame.close(this);
        frame.set(params.resultReg(), new Value.Bool(result));
        frame.pc = params.loopEnd();
    }
}
