package org.vmtck.play;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Retrace;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.AdapterUnusable;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.Threads;
import org.vmtck.play.wire.Transcript;
import org.vmtck.spec.Case;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Step;

/**
 * Finds the instruction at which an adapter parts from the reference, by playing a failing program cut short after
 * each instruction in turn. What the adapter answers here changes no verdict.
 */
public final class Retracer implements AutoCloseable {
    private static final int MOST_CASES = 300;

    /** Each instruction costs a run of all those before it. */
    private static final int MOST_INSTRUCTIONS = 40;

    private static final int MOST_INSTRUCTIONS_ALONE = 100;
    private static final int SHOWN_AFTER_PARTING = 10;
    private static final int MOST_BREAKDOWNS = 3;

    private final Machine machine;
    private final Supplier<Connection> adapter;
    private final Greeting greeting;
    private final Judge judge;
    private final Replies replies;
    private @Nullable Player player;
    private int breakdownsLeft = MOST_BREAKDOWNS;

    private Retracer(Machine machine, Supplier<Connection> adapter, Greeting greeting) {
        this.machine = machine;
        this.adapter = adapter;
        this.greeting = greeting;
        this.judge = new Judge(machine, greeting);
        this.replies = new Replies(greeting);
    }

    /** The results, with a trace for each of the {@link #chosen} cases. */
    public static Results retraced(Plan plan, Results results, Supplier<Connection> adapter, BooleanSupplier stopped) {
        if (!plan.machine().hasAReference()) {
            return results;
        }
        // A reply may be nested too deeply for the stack of an ordinary thread.
        return CompletableFuture.supplyAsync(
                        () -> with(traces(plan, results, adapter, stopped), results), Threads.starting("retrace"))
                .join();
    }

    /** Shards together keep more traces than one whole run does. */
    public static Results trimmed(Results merged) {
        return with(
                chosen(merged).stream()
                        .collect(Collectors.toMap(
                                CaseResult::id, each -> each.detail().trace())),
                merged);
    }

    @Override
    public void close() {
        if (player != null) {
            player.close();
        }
    }

    private static Map<String, Retrace> traces(
            Plan plan, Results results, Supplier<Connection> adapter, BooleanSupplier stopped) {
        Map<String, Retrace> traces = new HashMap<>();
        int most = plan.selected().size() == 1 ? MOST_INSTRUCTIONS_ALONE : MOST_INSTRUCTIONS;
        try (Retracer retracer = new Retracer(plan.machine(), adapter, results.adapter())) {
            for (CaseResult failed : chosen(results)) {
                // Ctrl-C ends the adapter too, which is no fault of an instruction.
                plan.known()
                        .traces()
                        .written(failed)
                        .filter(unused -> !stopped.getAsBoolean())
                        .map(written -> retracer.retrace(written, failed, most))
                        .filter(unused -> !stopped.getAsBoolean())
                        .ifPresent(trace -> traces.put(failed.id(), trace));
            }
        }
        return traces;
    }

    /** The example of each cause, and the shortest of the other failures. Known failures cost nothing. */
    private static List<CaseResult> chosen(Results results) {
        Set<String> examples = results.causes().all().stream()
                .flatMap(cause -> cause.cases().stream().limit(1))
                .collect(Collectors.toSet());
        List<CaseResult> failures = results.cases().stream()
                .filter(each -> each.verdict().isFailure() && each.known().isEmpty())
                .sorted(Comparator.comparingInt((CaseResult each) -> each.text().length())
                        .thenComparing(CaseResult::id))
                .toList();
        return Stream.concat(
                        failures.stream().filter(each -> examples.contains(each.id())),
                        failures.stream().limit(MOST_CASES).filter(each -> !examples.contains(each.id())))
                .toList();
    }

    private static Results with(Map<String, Retrace> traces, Results results) {
        return results.withCases(results.cases().stream()
                .map(each ->
                        each.verdict().isFailure() ? each.traced(traces.getOrDefault(each.id(), Retrace.NONE)) : each)
                .toList());
    }

    private Retrace retrace(Case written, CaseResult failed, int mostInstructions) {
        List<Step> steps = written.steps().subList(0, failed.detail().step());
        List<Fuzzing.Cut> cuts = cuts(steps, machine.protocol().features());
        if (cuts.isEmpty()) {
            return new Retrace(List.of(), Retrace.Extent.NO_PROGRAM, false);
        }
        boolean compares = (failed.verdict() == Verdict.FAILED || failed.verdict() == Verdict.CRASHED)
                && !cuts(steps, greeting.features()).isEmpty();
        Retrace.Extent otherwise =
                compares && breakdownsLeft == 0 ? Retrace.Extent.UNASKED : Retrace.Extent.REFERENCE_ALONE;
        boolean needsAFeature = cuts(steps, List.of()).isEmpty();
        boolean hasParted = false;
        List<Retrace.Row> rows = new ArrayList<>();
        Data.Fields before = Data.Fields.NONE;
        int end = Math.min(cuts.size(), mostInstructions);
        while (rows.size() < end) {
            Fuzzing.Cut cut = cuts.get(rows.size());
            Probe probe = Probe.of(machine, cut, needsAFeature && rows.size() < cuts.size() - 1);
            Retrace.Row row = new Retrace.Row(cut.instruction(), Changes.between(before, probe.state()), "");
            if (compares && !hasParted) {
                Optional<Judge.Ruling> ruling = ask(written, failed.detail(), probe);
                compares = ruling.isPresent();
                hasParted = compares && ruling.get().verdict() != Verdict.PASSED;
                row = hasParted ? parting(row, probe, ruling.get()) : row;
                end = hasParted ? Math.min(end, rows.size() + 1 + SHOWN_AFTER_PARTING) : end;
            }
            rows.add(row);
            before = probe.state();
        }
        return new Retrace(rows, compares ? Retrace.Extent.COMPARED : otherwise, end < cuts.size());
    }

    private List<Fuzzing.Cut> cuts(List<Step> steps, List<String> features) {
        try {
            return steps.isEmpty() ? List.of() : machine.fuzzing().cuts(steps, features);
        } catch (RuntimeException uncuttable) {
            // Cuts are made for generated cases. A written one may hold no program, or a broken one.
            return List.of();
        }
    }

    /** Empty if the adapter cannot be asked, declines, or breaks down before the program. */
    private Optional<Judge.Ruling> ask(Case written, Detail failure, Probe probe) {
        Data.Fields wrong = written.steps().get(failure.step() - 1).expect();
        List<Case> questions = Stream.of(probe.fixed(), probe.asked(replies, failure.field(), wrong))
                .map(written::withSteps)
                .toList();
        return (probe.isEndless() ? Optional.<Transcript>empty() : play(questions.get(0)))
                .map(transcript -> questions.stream()
                        .map(question -> judge.rule(question, transcript))
                        .filter(ruling -> ruling.verdict() != Verdict.PASSED)
                        .findFirst()
                        .orElse(Judge.Ruling.PASSED))
                .filter(ruling -> ruling.verdict() == Verdict.PASSED
                        || (ruling.verdict() != Verdict.UNSUPPORTED
                                && ruling.step() == probe.steps().size()));
    }

    private Optional<Transcript> play(Case question) {
        if (breakdownsLeft == 0) {
            return Optional.empty();
        }
        try {
            player = player == null ? new Player(adapter, new Restarts(MOST_BREAKDOWNS)) : player;
            Transcript transcript = player.play(question);
            transcript.breakdown().ifPresent(cause -> breakdownsLeft = cause.timedOut() ? 0 : breakdownsLeft - 1);
            return Optional.of(transcript);
        } catch (AdapterUnusable gone) {
            breakdownsLeft = 0;
            return Optional.empty();
        }
    }

    private Retrace.Row parting(Retrace.Row plain, Probe probe, Judge.Ruling ruling) {
        if (ruling.verdict() != Verdict.FAILED) {
            return new Retrace.Row(plain.instruction(), plain.reference(), ruling.message());
        }
        Function<Data.Fields, Data.Fields> part =
                reply -> Data.field(ruling.field(), reply.find(ruling.field()).orElse(YamlText.bare("none")));
        Data.Fields ours = part.apply(probe.decoded(replies));
        Data.Fields theirs = part.apply(ruling.reply());
        return new Retrace.Row(plain.instruction(), Changes.between(theirs, ours), Changes.between(ours, theirs));
    }
}
