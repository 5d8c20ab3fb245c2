package org.vmtck.tools.fuzz;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vmtck.play.Judge;
import org.vmtck.play.Player;
import org.vmtck.play.Restarts;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.wire.AdapterUnusable;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.Timeouts;
import org.vmtck.spec.Case;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Step;

/** Plays generated cases on the adapter. It waits only briefly for a reply, since a hang may recur many times. */
final class Examiner implements AutoCloseable {
    private static final Duration BRIEF = Duration.ofSeconds(1);
    private static final int BATCH = 12;

    private final Machine machine;
    private final Function<Timeouts, Connection> adapter;
    private final Timeouts full;
    private final Judge judge;
    private Timeouts usual;
    private Player player;
    private long played;
    private long strayBreakdowns;

    /** Throws {@link AdapterUnusable} if the adapter cannot start or greet. */
    Examiner(Machine machine, Function<Timeouts, Connection> adapter, Timeouts timeouts) {
        this.machine = machine;
        this.adapter = adapter;
        this.full = timeouts;
        this.usual = timeouts.reply().compareTo(BRIEF) > 0 ? new Timeouts(BRIEF, timeouts.start()) : timeouts;
        this.player = start(usual);
        this.judge = new Judge(machine, player.greeting());
    }

    Greeting greeting() {
        return player.greeting();
    }

    Judge judge() {
        return judge;
    }

    /** How many cases have been played, for whatever purpose. */
    long played() {
        return played;
    }

    /** How often a variant of a mere wrong answer has brought the adapter down, as a loop does whose test is wrong. */
    long strayBreakdowns() {
        return strayBreakdowns;
    }

    /** Plays until {@code cases} is empty, and hands over those that fail. */
    void play(Supplier<Optional<Fuzzing.Expected>> cases, boolean strict, Consumer<Trial> failures) {
        Deque<Fuzzing.Expected> sent = new ArrayDeque<>();
        player.play(
                () -> cases.get().map(next -> {
                    sent.add(next);
                    return Trial.caseOf("", next);
                }),
                (each, transcript) -> {
                    played++;
                    Trial trial = new Trial(
                            sent.remove(),
                            strict,
                            judge.rule(each, transcript),
                            transcript.breakdown().isPresent());
                    if (trial.counts()) {
                        failures.accept(trial);
                    }
                });
    }

    /** The first candidate that fails with the verdict of an earlier trial. */
    Optional<Trial> firstLike(Trial earlier, boolean strict, Iterator<List<Step>> candidates) {
        List<Trial> alike = new ArrayList<>();
        while (alike.isEmpty() && candidates.hasNext()) {
            Deque<Fuzzing.Expected> batch = new ArrayDeque<>();
            // Each breakdown costs a restart, so none is risked in vain.
            while (batch.size() < (earlier.brokeDown() ? 1 : BATCH) && candidates.hasNext()) {
                Oracle.expect(machine, candidates.next(), strict).ifPresent(batch::add);
            }
            play(() -> Optional.ofNullable(batch.poll()), strict, alike::add);
            if (!earlier.brokeDown()) {
                strayBreakdowns += alike.stream().filter(Trial::brokeDown).count();
            }
            alike.removeIf(trial -> trial.verdict() != earlier.verdict());
        }
        return alike.stream().findFirst();
    }

    Optional<Trial> retry(Trial earlier, List<Step> steps, boolean strict) {
        return firstLike(earlier, strict, List.of(steps).iterator());
    }

    /** Whether a time-out holds under the full limit too. If not, the adapter is just slow, and gets that from now on. */
    boolean confirms(Trial timedOut) {
        if (usual.equals(full)) {
            return true;
        }
        restart(full);
        if (retry(timedOut, timedOut.decisiveSteps(), timedOut.strict()).isEmpty()) {
            usual = full;
            return false;
        }
        restart(usual);
        return true;
    }

    /** Plays the cases as {@code vmtck run} would: on a new copy of the adapter, under the full time limit. */
    List<CaseResult> replay(List<Case> cases) {
        restart(full);
        return cases.stream().map(each -> judge.judge(each, player.play(each))).toList();
    }

    @Override
    public void close() {
        player.close();
    }

    private void restart(Timeouts timeouts) {
        player.close();
        player = start(timeouts);
    }

    private Player start(Timeouts timeouts) {
        return new Player(() -> adapter.apply(timeouts), new Restarts(Restarts.MOST));
    }
}
