package org.vmtck.play.wire;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.vmtck.base.data.Data;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;

/** An implementation in this JVM. */
public final class LocalConnection implements Connection {
    private final Responder responder;
    private final Duration timeout;
    private final Optional<ExecutorService> watched;
    private final Greeting greeting;
    private final Deque<Case> sent = new ArrayDeque<>();

    /** With no time-outs it runs on the caller's thread, which suits a reference: its limits end every program. */
    public LocalConnection(Implementation implementation, Timeouts timeouts) {
        this.responder = new Responder(implementation);
        this.timeout = timeouts.reply();
        this.watched = timeout.isZero()
                ? Optional.empty()
                : Optional.of(Executors.newSingleThreadExecutor(work -> Threads.daemon("adapter", work)));
        try {
            this.greeting = Hello.read(
                    ask(responder::hello, timeouts.start())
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
        return 1;
    }

    @Override
    public void send(Case played) {
        sent.add(played);
    }

    @Override
    public Transcript receive() {
        List<Supplier<Data.Fields>> requests = new ArrayList<>();
        requests.add(responder::begin);
        sent.remove()
                .steps()
                .forEach(step ->
                        requests.add(() -> responder.answer(step.command().name(), step.arguments())));
        List<Data.Fields> replies = new ArrayList<>();
        for (Supplier<Data.Fields> request : requests) {
            Optional<Data.Fields> reply = ask(request, timeout);
            if (reply.isEmpty()) {
                return new Transcript(
                        replies,
                        Optional.of(new Transcript.Breakdown(
                                Transcript.Cause.TIMED_OUT, "no reply within " + Timeouts.spell(timeout), "")));
            }
            replies.add(reply.get());
        }
        return new Transcript(replies, Optional.empty());
    }

    // Java cannot stop a thread, so one that hangs is interrupted and left behind.
    private Optional<Data.Fields> ask(Supplier<Data.Fields> request, Duration limit) {
        if (watched.isEmpty()) {
            return Optional.of(request.get());
        }
        Future<Data.Fields> reply = watched.get().submit(request::get);
        try {
            return Optional.of(reply.get(Timeouts.nanos(limit), TimeUnit.NANOSECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (TimeoutException | ExecutionException e) {
            reply.cancel(true);
        }
        return Optional.empty();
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
            watched.get().execute(responder::close);
            watched.get().shutdown();
        }
    }
}
