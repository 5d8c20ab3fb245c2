package org.vmtck.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Lets a command finish its files after Ctrl-C: the JVM waits, for a while, until this is closed. */
final class Interruption implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 20;

    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private final Thread hook;

    Interruption(Runnable stop) {
        hook = new Thread(() -> {
            stop.run();
            closed.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Does the work, and flushes what it printed, before the JVM may go. */
    static int guard(Runnable stop, Terminal terminal, IntSupplier work) {
        Interruption interruption = new Interruption(stop);
        try (interruption) {
            int status = work.getAsInt();
            terminal.out().flush();
            return status;
        }
    }

    @Override
    public void close() {
        closed.complete(true);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook has just been released.
        }
    }
}
