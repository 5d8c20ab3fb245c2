package org.vmtck.tools.fuzz;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vmtck.play.wire.Threads;

/** Draws on a source a few batches ahead of need, on a thread of its own, and keeps the order. */
final class Ahead<T> implements AutoCloseable {
    private static final int BATCH = 32;
    private static final int BATCHES = 4;

    private final Supplier<T> source;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> Threads.daemon("ahead", work));
    private final Deque<CompletableFuture<List<T>>> coming = new ArrayDeque<>();
    private Iterator<T> drawn = Collections.emptyIterator();

    Ahead(Supplier<T> source) {
        this.source = source;
    }

    T next() {
        if (!drawn.hasNext()) {
            while (coming.size() <= BATCHES) {
                coming.add(CompletableFuture.supplyAsync(this::batch, thread));
            }
            try {
                drawn = coming.remove().join().iterator();
            } catch (CompletionException thrown) {
                throw thrown.getCause() instanceof RuntimeException cause ? cause : thrown;
            }
        }
        return drawn.next();
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }

    private List<T> batch() {
        return Stream.generate(source).limit(BATCH).toList();
    }
}
