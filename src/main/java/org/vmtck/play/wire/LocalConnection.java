package org.vmtck.play.wire;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.vmtck.base.data.Data;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;

/** An implementation in this JVM. Java cannot stop a thread, so one that hangs is interrupted and left behind. */
public final class LocalConnection implements Connection {
    private static final int WINDOW = 64;

    /** After a case that took so long, whose replies may be huge, the next one waits until they are taken. */
    private static final long SLOW_NANOS = 20_000_000;

    private final Responder responder;
    private final Duration timeout;
    private final Optional<ExecutorService> watched;
    private final Greeting greeting;
    private final Deque<Conversation> sent = new ConcurrentLinkedDeque<>();

    /** The requests of one case, and the replies so far. */
    private static final class Conversation {
        private final List<Supplier<Data.Fields>> requests;
        private final List<Data.Fields> replies = Collections.synchronizedList(new ArrayList<>());
        private final CountDownLatch answered = new CountDownLatch(1);
        private final CountDownLatch taken = new CountDownLatch(1);
        private volatile long askedAt = Long.MAX_VALUE;

        Conversation(List<Supplier<Data.Fields>> requests) {
            this.requests = requests;
        }

        void hold() {
            for (Supplier<Data.Fields> request : requests) {
                askedAt = System.nanoTime();
                replies.add(request.get());
            }
            answered.countDown();
        }

        void holdAhead() {
            if (taken.getCount() == 0) {
                return;
            }
            long start = System.nanoTime();
            hold();
            try {
                taken.await(System.nanoTime() - start > SLOW_NANOS ? Long.MAX_VALUE : 0, TimeUnit.NANOSECONDS);
            } catch (InterruptedException closed) {
                Thread.currentThread().interrupt();
            }
        }

        /** The replies up to the first that is late. */
        List<Data.Fields> await(Duration limit) {
            long since = System.nanoTime();
            try {
                for (long left = Timeouts.nanos(limit); left > 0 && !answered.await(left, TimeUnit.NANOSECONDS); ) {
                    long asked = askedAt;
                    left = Timeouts.nanos(limit) - (System.nanoTime() - (asked == Long.MAX_VALUE ? since : asked));
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            List<Data.Fields> inTime = List.copyOf(replies);
            taken.countDown();
            return inTime;
        }
    }

    /** With no time-outs it runs on the caller's thread. */
    public LocalConnection(Implementation implementation, Timeouts timeouts) {
        this.responder = new Responder(implementation);
        this.timeout = timeouts.reply();
        this.watched = timeout.isZero()
                ? Optional.empty()
                : Optional.of(Executors.newSingleThreadExecutor(work -> Threads.daemon("adapter", work)));
        try {
            start(List.of(responder::hello));
            this.greeting = Hello.read(
                    finish(sent.remove(), timeouts.start()).stream()
                            .findFirst()
                            .orElseThrow(() -> new AdapterUnusable(
                                    "the adapter did not start within " + Timeouts.spell(timeouts.start()), "")),
                    "");
        } catch (AdapterUnusable e) {
            watched.ifPresent(ExecutorService::shutdownNow);
            throw e;
        }
    }

    public LocalConnection(Implementation implementation) {
        this(implementation, Timeouts.of(0));
    }

    @Override
    public Greeting greeting() {
        return greeting;
    }

    @Override
    public int window() {
        return watched.isEmpty() ? 1 : WINDOW;
    }

    @Override
    public void send(Case played) {
        List<Supplier<Data.Fields>> requests = new ArrayList<>();
        requests.add(responder::begin);
        played.steps()
                .forEach(step ->
                        requests.add(() -> responder.answer(step.command().name(), step.arguments())));
        start(requests);
    }

    @Override
    public Transcript receive() {
        Conversation oldest = sent.remove();
        List<Data.Fields> replies = finish(oldest, timeout);
        if (replies.size() == oldest.requests.size()) {
            return new Transcript(replies, Optional.empty());
        }
        watched.ifPresent(ExecutorService::shutdownNow);
        return new Transcript(
                replies,
                Optional.of(new Transcript.Breakdown(
                        Transcript.Cause.TIMED_OUT, "no reply within " + Timeouts.spell(timeout), "")));
    }

    private void start(List<Supplier<Data.Fields>> requests) {
        Conversation next = new Conversation(requests);
        sent.add(next);
        watched.filter(thread -> !thread.isShutdown()).ifPresent(thread -> thread.execute(next::holdAhead));
    }

    private List<Data.Fields> finish(Conversation conversation, Duration limit) {
        if (watched.isEmpty()) {
            conversation.hold();
            return conversation.replies;
        }
        return conversation.await(limit);
    }

    @Override
    public String stderr() {
        return "";
    }

    @Override
    public synchronized void close() {
        if (watched.isEmpty()) {
            responder.close();
        } else if (!watched.get().isShutdown()) {
            sent.forEach(unread -> unread.taken.countDown());
            watched.get().execute(responder::close);
            watched.get().shutdown();
        }
    }
}
