package org.vmtck.play.wire;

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

    /** Waits at most so long for the thread to end. */
    public static void join(Thread thread, long millis) {
        try {
            thread.join(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
