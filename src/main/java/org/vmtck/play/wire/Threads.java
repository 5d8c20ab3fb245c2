package org.vmtck.play.wire;

import java.util.concurrent.Executor;

/** Threads that may be stuck on a pipe or in a vendor's code, and so must not keep the JVM alive. */
public final class Threads {
    /** A reply at the nesting limit can overflow the usual stack, depending on how the JIT has compiled its reader. */
    private static final long STACK_BYTES = 32 << 20;

    private Threads() {}

    public static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(null, work, "vmtck-" + name, STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** Starts a new one for each task. */
    public static Executor starting(String name) {
        return work -> daemon(name, work).start();
    }

    /** Waits at most so long for the thread to end. */
    static void join(Thread thread, long millis) {
        try {
            thread.join(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
