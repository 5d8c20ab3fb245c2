package org.vmtck.cli;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** One line that is rewritten in place, on a terminal alone. */
final class Progress {
    private static final long INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(80);

    private final Terminal terminal;
    private long shownAt = System.nanoTime() - INTERVAL_NANOS;

    Progress(Terminal terminal) {
        this.terminal = terminal;
    }

    synchronized void show(Supplier<String> line) {
        if (terminal.interactive() && System.nanoTime() - shownAt >= INTERVAL_NANOS) {
            shownAt = System.nanoTime();
            rewrite(line.get());
        }
    }

    synchronized void clear() {
        if (terminal.interactive()) {
            rewrite("");
        }
    }

    // Spaces do the erasing, so that NO_COLOR leaves no escape at all.
    private void rewrite(String line) {
        terminal.out().print("\r" + " ".repeat(60) + "\r" + line);
        terminal.out().flush();
    }
}
