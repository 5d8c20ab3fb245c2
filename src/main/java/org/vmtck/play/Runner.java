package org.vmtck.play;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.AdapterUnusable;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.Threads;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;

/** Plays a list of cases on some copies of an adapter. What it has found so far can be taken at any time. */
public final class Runner {
    private final Plan plan;
    private final List<Case> cases;
    private final Supplier<Connection> adapter;
    private final Queue<Case> waiting;
    private final Map<String, CaseResult> results = new ConcurrentHashMap<>();
    private final Restarts restarts;
    private final AtomicReference<Greeting> greeting = new AtomicReference<>(Greeting.NONE);
    private final CompletableFuture<String> stopped = new CompletableFuture<>();
    private final CompletableFuture<AdapterUnusable> unusable = new CompletableFuture<>();
    private volatile String stderr = "";

    public Runner(Plan plan, Supplier<Connection> adapter) {
        this.plan = plan;
        this.cases = plan.cases();
        this.restarts = new Restarts(plan.known());
        this.adapter = adapter;
        this.waiting = new ConcurrentLinkedQueue<>(cases);
    }

    /** Returns when all cases are played, or as soon as {@link #stop} is called. */
    public void run(int jobs, Consumer<CaseResult> progress) {
        CompletableFuture<?>[] workers = IntStream.range(0, Math.max(1, Math.min(jobs, cases.size())))
                .mapToObj(job -> CompletableFuture.runAsync(() -> work(progress), Threads.starting("job")))
                .toArray(CompletableFuture<?>[]::new);
        CompletableFuture.anyOf(CompletableFuture.allOf(workers), stopped).join();
    }

    public void stop(String why) {
        stopped.complete(why);
    }

    /** Why no copy of the adapter ever greeted, if none did. */
    public Optional<AdapterUnusable> neverGreeted() {
        return Greeting.NONE.equals(greeting.get()) ? Optional.ofNullable(unusable.getNow(null)) : Optional.empty();
    }

    /** As yet without their causes. */
    public Results results() {
        Detail notRun = Detail.of(
                stopped.getNow(unusable.thenApply(Throwable::getMessage).getNow("")));
        List<CaseResult> all = cases.stream()
                .map(each -> Objects.requireNonNullElseGet(
                        results.get(each.id()), () -> CaseResult.of(each, Verdict.NOT_RUN, notRun)))
                .toList();
        return plan.results(requireNonNull(greeting.get()), all, stderr);
    }

    private void work(Consumer<CaseResult> progress) {
        try (Player player = new Player(adapter, restarts)) {
            greeting.compareAndSet(Greeting.NONE, player.greeting());
            Judge judge = new Judge(plan.machine(), player.greeting());
            Consumer<CaseResult> record = result -> {
                if (!stopped.isDone()) {
                    results.put(result.id(), result);
                    progress.accept(result);
                }
            };
            player.play(() -> next(judge, record), (played, transcript) -> {
                transcript.breakdown().ifPresent(breakdown -> breakdown.awaitInterrupt(stopped));
                record.accept(plan.known().mark(played, judge.judgeForAReport(played, transcript)));
            });
            stderr = player.stderr();
        } catch (AdapterUnusable e) {
            unusable.complete(e);
        }
    }

    private Optional<Case> next(Judge judge, Consumer<CaseResult> record) {
        for (Case next = waiting.poll(); next != null && !stopped.isDone(); next = waiting.poll()) {
            Optional<CaseResult> skipped = plan.skip(next, judge);
            if (skipped.isEmpty()) {
                return Optional.of(next);
            }
            record.accept(plan.known().mark(next, skipped.get()));
        }
        return Optional.empty();
    }
}
