package org.vmtck.play.wire;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vmtck.api.Unsupported;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Printable;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;

/** Turns whatever an implementation in this JVM does into a reply, so that a throw costs only its case. */
final class Responder implements AutoCloseable {
    private static final int TRACE_FRAMES = 12;

    private final Implementation implementation;
    private Implementation.@Nullable Session session;

    Responder(Implementation implementation) {
        this.implementation = implementation;
    }

    Data.Fields hello() {
        return guarded(() -> Data.field("protocol", new Data.Int(Protocol.VERSION))
                .withAll(session().greeting().toData()));
    }

    Data.Fields begin() {
        return guarded(() -> {
            endSession();
            session();
            return Data.Fields.NONE;
        });
    }

    Data.Fields answer(String command, Data.Fields arguments) {
        return command.equals(Protocol.BEGIN.name())
                ? begin()
                : guarded(() -> session().answer(command, arguments));
    }

    @Override
    public void close() {
        guarded(() -> {
            endSession();
            return Data.Fields.NONE;
        });
    }

    private Implementation.Session session() {
        if (session == null) {
            session = implementation.begin();
        }
        return session;
    }

    private void endSession() {
        Implementation.Session ended = session;
        session = null;
        if (ended != null) {
            ended.close();
        }
    }

    private Data.Fields guarded(Supplier<Data.Fields> work) {
        try {
            return work.get();
        } catch (Throwable thrown) {
            if (thrown instanceof OutOfMemoryError) {
                session = null;
            }
            Throwable cause =
                    thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
            return cause instanceof Unsupported
                    ? Data.field(Protocol.UNSUPPORTED, String.valueOf(cause.getMessage()))
                    : Data.field(Protocol.CRASHED, describe(cause));
        }
    }

    // These frames are the vendor's own code, which is what they need to see.
    private static String describe(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .takeWhile(frame -> !frame.getClassName().equals(Responder.class.getName()))
                .limit(TRACE_FRAMES)
                .map(frame -> "\n  in " + frame)
                .collect(joining("", Printable.shorten(thrown.toString(), 2_000), ""));
    }
}
