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
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.vmtck.play.Judge;
import org.vmtck.play.Player;
import org.vmtck.play.Restarts;
import org.vmtck.play.known.KnownFailures;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.AdapterUnusable;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.Copies;
import org.vmtck.play.wire.Timeouts;
import org.vmtck.play.wire.Transcript;
import org.vmtck.spec.Case;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Step;

/** Plays generated cases on the adapter. It waits only briefly for a reply, since a hang may recur many times. */
final class Examiner implements AutoCloseable {
    static final Duration BRIEF = Duration.ofSeconds(1);
    private static final int BATCH = 12;

    private final Machine machine;
    private final Fuzzer.Adapters adapters;
    private final KnownFailures known;
    private final int jobs;
    private final Timeouts full;
    private final Judge judge;
    private Timeouts usual;
    private Player player;
    private Optional<Player> rival;
    private long played;
    private long strayBreakdowns;

    /** Throws {@link AdapterUnusable} if an adapter cannot start or greet. */
    Examiner(Machine machine, Fuzzer.Adapters adapters, Fuzzer.Plan plan, Timeouts timeouts) {
        this.machine = machine;
        this.adapters = adapters;
        this.known = plan.known();
        this.jobs = plan.jobs();
        this.full = timeouts;
        this.usual = timeouts.reply().compareTo(BRIEF) > 0 ? new Timeouts(BRIEF, timeouts.start()) : timeouts;
        this.player = start(adapters.own(), jobs, usual);
        try {
            this.rival = adapters.rival().map(other -> start(other, 1, usual));
        } catch (AdapterUnusable unusable) {
            player.close();
            throw unusable;
        }
        this.judge = new Judge(machine, greeting());
    }

    /** With a rival, it has the features that both declare. */
    Greeting greeting() {
        Greeting own = player.greeting();
        return rival.map(Player::greeting)
                .map(other -> new Greeting(
                        own.title() + " against " + other.title(),
                        "",
                        own.features().stream()
                                .filter(other.features()::contains)
                                .toList()))
                .orElse(own);
    }

    Connection connect() {
        return adapters.own().apply(usual);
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
                    Trial trial = trial(sent.remove(), strict, each, transcript);
                    if (trial.counts()) {
                        failures.accept(trial);
                    }
                });
    }

    /** Against a rival, a case fails only if the two differ, and then as it does on the one that parts from the reference. */
    private Trial trial(Fuzzing.Expected expected, boolean strict, Case each, Transcript own) {
        Judge.Ruling ruling = judge.rule(each, own);
        boolean brokeDown = own.breakdown().isPresent();
        if (rival.isPresent()) {
            Transcript theirs = rival.get().play(each);
            Judge.Ruling other = judge.rule(each, theirs);
            brokeDown |= theirs.breakdown().isPresent();
            ruling = ruling.isLike(other) ? Judge.Ruling.PASSED : ruling.verdict() == Verdict.PASSED ? other : ruling;
        }
        String field = ruling.field();
        return new Trial(
                expected,
                strict,
                ruling,
                brokeDown,
                ruling.verdict() != Verdict.PASSED
                        && known.rulesOwnedUp(ruling.verdict()).stream()
                                .anyMatch(rule -> expected.restsOn(rule, field)));
    }

    /** The first candidate that fails with the verdict of an earlier trial, and has not slipped to another bug. */
    Optional<Trial> firstLike(
            Trial earlier, boolean strict, Iterator<List<Step>> candidates, Predicate<Trial> hasSlipped) {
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
            alike.removeIf(trial -> trial.verdict() != earlier.verdict() || hasSlipped.test(trial));
        }
        return alike.stream().findFirst();
    }

    Optional<Trial> retry(Trial earlier, List<Step> steps, boolean strict) {
        return firstLike(earlier, strict, List.of(steps).iterator(), trial -> false);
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

    /** From now on cases are played as {@code vmtck run} would: on a new copy of the adapter, under the full time limit. */
    void startAfresh() {
        restart(full);
    }

    CaseResult replay(Case each) {
        return judge.judge(each, player.play(each));
    }

    Optional<CaseResult> replayOnTheRival(Case each) {
        return rival.map(other -> judge.judge(each, other.play(each)));
    }

    @Override
    public void close() {
        player.close();
        rival.ifPresent(Player::close);
    }

    private void restart(Timeouts timeouts) {
        close();
        player = start(adapters.own(), jobs, timeouts);
        rival = adapters.rival().map(other -> start(other, 1, timeouts));
    }

    private static Player start(Function<Timeouts, Connection> adapter, int copies, Timeouts timeouts) {
        return new Player(() -> Copies.of(copies, () -> adapter.apply(timeouts)), new Restarts(Restarts.MOST));
    }
}
