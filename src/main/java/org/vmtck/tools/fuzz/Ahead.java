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

/** Draws on sources a few batches ahead of need, each on a thread of its own. Their batches take turns, so the order is fixed. */
final class Ahead<T> implements AutoCloseable {
    private static final int BATCH = 64;
    private static final int BATCHES = 4;

    private final List<Supplier<T>> sources;
    private final List<ExecutorService> threads;
    private final Deque<CompletableFuture<List<T>>> coming = new ArrayDeque<>();
    private Iterator<T> drawn = Collections.emptyIterator();
    private int turn;

    Ahead(List<Supplier<T>> sources) {
        this.sources = sources;
        this.threads = sources.stream()
                .map(source -> Executors.newSingleThreadExecutor(work -> Threads.daemon("ahead", work)))
                .toList();
    }

    T next() {
        if (!drawn.hasNext()) {
            while (coming.size() <= BATCHES * sources.size()) {
                Supplier<T> source = sources.get(turn);
                coming.add(CompletableFuture.supplyAsync(
                        () -> Stream.generate(source).limit(BATCH).toList(), threads.get(turn)));
                turn = (turn + 1) % sources.size();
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
        threads.forEach(ExecutorService::shutdownNow);
    }
}
