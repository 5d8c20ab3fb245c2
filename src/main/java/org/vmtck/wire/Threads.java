package org.vmtck.wire;

/** Threads that may be stuck on a pipe or in a vendor's code, and so must not keep the JVM alive. */
public final class Threads {
    private Threads() {}

    public static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, "vmtck-" + name);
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
