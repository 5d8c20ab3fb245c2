package org.vmtck.tools.fuzz;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.text.Location;
import org.vmtck.play.Plan;
import org.vmtck.play.Runner;
import org.vmtck.play.causes.Diagnosis;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Cause;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Shard;
import org.vmtck.play.results.Standing;
import org.vmtck.play.results.Terms;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.Connection;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;
import org.vmtck.spec.suite.Suite;

/**
 * Folds findings by the causes of a run. The built-in cases are played beside them as evidence: those that pass clear
 * the rules that findings only lean on, and those that fail tell which findings have one cause, and which cause is known.
 */
final class Folding {
    private static final String FILE = "finding ";
    private static final int BREAKDOWNS_RISKED = 3;

    private final Machine machine;
    private final Fuzzer.Plan plan;
    private final Clock clock;

    /** What is left to report, and how many failures were put down to known causes. */
    record Folded(List<Finding> news, long known) {
        /** Without any evidence. */
        static Folded of(Map<Finding, Trial> found) {
            return of(
                    List.copyOf(found.keySet()),
                    found.entrySet().stream()
                            .filter(each -> !each.getValue().isListed())
                            .map(Map.Entry::getKey)
                            .toList());
        }

        static Folded of(List<Finding> findings, List<Finding> news) {
            return new Folded(news, failures(findings) - failures(news));
        }
    }

    Folding(Machine machine, Fuzzer.Plan plan, Clock clock) {
        this.machine = machine;
        this.plan = plan;
        this.clock = clock;
    }

    /** One way in which an opcode goes wrong. */
    private record Slip(String opcode, Verdict verdict, String field, String fault) {
        static Slip of(String opcode, CaseResult failed) {
            Detail detail = failed.detail();
            return new Slip(
                    opcode,
                    failed.verdict(),
                    detail.field(),
                    detail.field().equals(Protocol.FAULT) ? detail.message() : "");
        }
    }

    /** The findings come smallest first, each with its trial. */
    Folded fold(Map<Finding, Trial> found, Supplier<Connection> adapter) {
        List<Finding> findings = List.copyOf(found.keySet());
        if (findings.isEmpty() || (findings.size() == 1 && plan.known().isEmpty())) {
            return Folded.of(findings, findings);
        }
        Map<String, Finding> byId = new LinkedHashMap<>();
        Suite suite = plan.builtIn().get();
        List<Case> builtIn = suite.cases();
        List<Case> cases = new ArrayList<>(builtIn);
        List<CaseResult> results = new ArrayList<>();
        for (Finding finding : findings) {
            Case each = unnamed(finding.smallest(), FILE + byId.size());
            byId.put(each.id(), finding);
            cases.add(each);
            results.add(CaseResult.of(
                    each, finding.result().verdict(), finding.result().detail()));
        }
        Traces traces = new Traces(suite.with(cases));
        // The counts of a list hold only for the whole suite.
        boolean isWhole = !plan.known().isEmpty() && plan.known().rulesToAvoid().isEmpty();
        Results evidence = play(sparing(isWhole ? builtIn : withoutLoops(builtIn, traces), found.values()), adapter);
        results.addAll(0, evidence.cases());
        Map<String, CaseResult> written = evidence.byId();
        Standing standing = evidence.standing();
        List<CaseResult> known = evidence.cases().stream()
                .filter(each -> each.verdict().isFailure() && !each.known().isEmpty())
                .toList();
        Set<String> excused =
                known.stream().flatMap(each -> each.rules().stream()).collect(Collectors.toSet());
        Predicate<Finding> isListed = listed(found, known);
        List<Finding> news = new ArrayList<>();
        for (Cause cause :
                Diagnosis.of(evidence.withCases(results), traces).causes().all()) {
            List<CaseResult> beside = cause.cases().stream()
                    .map(written::get)
                    .filter(Objects::nonNull)
                    .toList();
            boolean isNews = beside.stream().anyMatch(each -> standing.isNews(cause, each));
            boolean isKnown = beside.stream().anyMatch(each -> !each.known().isEmpty())
                    || cause.rule().filter(excused::contains).isPresent();
            byId.keySet().stream()
                    .filter(Set.copyOf(cause.cases())::contains)
                    .map(id -> requireNonNull(byId.get(id)))
                    .filter(finding -> isNews || !(isKnown || isListed.test(finding)))
                    .collect(
                            Collectors.toMap(Folding::breaksALaw, finding -> finding, Finding::and, LinkedHashMap::new))
                    .values()
                    .forEach(finding -> news.add(finding.of(cause.rule())));
        }
        findings.stream()
                .filter(finding -> !finding.recurs() && !isListed.test(finding))
                .forEach(news::add);
        return Folded.of(findings, news);
    }

    /**
     * Tells a finding that leans on a rule of the list. A bug may reach over two rules of its opcode, so one counts too if
     * all that it does is known to go wrong in just that way.
     */
    private Predicate<Finding> listed(Map<Finding, Trial> found, List<CaseResult> known) {
        Set<Slip> slips = known.stream()
                .flatMap(each -> machine.catalogue()
                        .known(each.rules())
                        .flatMap(rule -> rule.opcodes().stream())
                        .map(opcode -> Slip.of(opcode, each)))
                .collect(Collectors.toSet());
        return finding -> {
            Trial trial = requireNonNull(found.get(finding));
            Set<String> operations = Causes.operations(trial.expected().cause());
            return trial.isListed()
                    || (!operations.isEmpty()
                            && operations.stream()
                                    .allMatch(opcode -> slips.contains(Slip.of(opcode, finding.result()))));
        };
    }

    /** A VM that disagrees with itself is worth a finding of its own, beside a wrong answer under the same rule. */
    private static boolean breaksALaw(Finding finding) {
        return finding.smallest().steps().stream().map(Step::expect).anyMatch(Matchers::namesAStep);
    }

    /** A wrong VM may never end a loop, and each such case would cost a restart. */
    private List<Case> withoutLoops(List<Case> cases, Traces traces) {
        return cases.parallelStream()
                .filter(each -> !clock.isUp()
                        && traces.instructionsOf(each) <= machine.fuzzing().size(each.steps()))
                .toList();
    }

    /** Of the cases that would cost a restart as a new finding does, a few are evidence enough. The listed ones may explain it. */
    private List<Case> sparing(List<Case> cases, Collection<Trial> trials) {
        List<Case> kept = new ArrayList<>(cases);
        trials.stream()
                .filter(trial -> trial.brokeDown() && !trial.isListed())
                .map(trial -> Causes.operations(trial.expected().cause()))
                .filter(operations -> !operations.isEmpty())
                .forEach(operations -> {
                    Set<String> spared = kept.stream()
                            .filter(each -> each.opcodes().containsAll(operations)
                                    && !plan.known().excuses(each, Verdict.CRASHED))
                            .skip(BREAKDOWNS_RISKED)
                            .map(Case::id)
                            .collect(Collectors.toSet());
                    kept.removeIf(each -> spared.contains(each.id()));
                });
        return kept;
    }

    /** Those that there is no time for count for nothing. */
    private Results play(List<Case> cases, Supplier<Connection> adapter) {
        Runner runner =
                new Runner(new Plan(machine, cases, Shard.WHOLE, plan.strict(), plan.known(), Terms.NONE), adapter);
        long end = System.nanoTime() + clock.left().dividedBy(2).toNanos();
        runner.run(1, played -> {
            if (System.nanoTime() - end > 0 || clock.wasInterrupted()) {
                runner.stop("");
            }
        });
        return runner.results();
    }

    /** The conventions that a finding names are not what it is about. */
    private static Case unnamed(Case found, String file) {
        return Case.generated(found.name(), new Location(file, 1), found.level(), List.of(), List.of(), found.steps());
    }

    private static long failures(List<Finding> findings) {
        return findings.stream().mapToLong(Finding::failures).sum();
    }
}
