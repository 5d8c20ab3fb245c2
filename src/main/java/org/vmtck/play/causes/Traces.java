package org.vmtck.play.causes;

import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.Mistakes;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Shard;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Trace;
import org.vmtck.spec.suite.Choice;
import org.vmtck.spec.suite.Suites;

/** The rules that the cases of a run lean on. A case is traced when it is first asked about, so a run that passes pays nothing. */
public final class Traces {
    private static final long MOST_STEPS = 100_000;

    /** A few long loops would take most of the time, and a case that passes is only one alibi among many. */
    private static final long MOST_STEPS_OF_A_PASS = 1_000;

    private final Optional<Machine> machine;
    private final List<Case> cases;
    private final Map<Played, Leanings> traced = new ConcurrentHashMap<>();
    private @Nullable Map<String, Case> byId;

    private record Played(String id, long steps) {}

    /**
     * What one case leans on.
     *
     * @param rules those up to each of its steps, with those that it names
     * @param cells those that it runs in, in words
     */
    record Leanings(List<Set<String>> rules, Set<String> cells, long instructions) {
        Set<String> upTo(int step) {
            return rules.get(step < 1 ? rules.size() - 1 : Math.min(step, rules.size()) - 1);
        }
    }

    public Traces(Machine machine, List<Case> cases) {
        this(Optional.of(machine), cases);
    }

    private Traces(Optional<Machine> machine, List<Case> cases) {
        this.machine = machine;
        this.cases = cases;
    }

    /** For merged shards. Their cases can be traced if they are at hand, and still are what the shards were cut from. */
    public static Traces of(Results merged, Shard cut) {
        List<Path> files = merged.cases().stream()
                .map(CaseResult::file)
                .distinct()
                .filter(file -> merged.terms().hasOwnSuites() && new File(file).isFile())
                .map(Path::of)
                .toList();
        Set<String> ids = merged.byId().keySet();
        return merged.playedOn().stream()
                .filter(machine -> cut.count() > 1)
                .flatMap(machine -> new Mistakes().attempt(() -> Suites.load(files, Choice.of(machine))).stream())
                .map(suite -> new Traces(
                        suite.machine(),
                        suite.cases().stream()
                                .filter(each -> ids.contains(each.id()))
                                .toList()))
                .filter(traces -> cut.isOf(traces.cases))
                .findFirst()
                .orElse(new Traces(Optional.empty(), List.of()));
    }

    public Set<String> rulesOf(Case each) {
        return of(each, MOST_STEPS).upTo(0);
    }

    public Set<String> rulesOf(CaseResult each) {
        return of(each).upTo(0);
    }

    /** How many instructions the reference runs in it, up to about a thousand an execution. */
    public long instructionsOf(Case each) {
        return of(each, MOST_STEPS_OF_A_PASS).instructions();
    }

    /** Whether there is a reference to trace. Without one, a case leans on just the rules that it names. */
    boolean haveAReference() {
        return machine.filter(known -> known.folder().isEmpty()).isPresent();
    }

    public Optional<Case> written(CaseResult each) {
        return Optional.ofNullable(byId().get(each.id()));
    }

    Leanings of(CaseResult each) {
        Case written = byId().get(each.id());
        return written == null
                ? named(each.rules())
                : of(written, each.verdict() == Verdict.PASSED ? MOST_STEPS_OF_A_PASS : MOST_STEPS);
    }

    private Leanings of(Case each, long steps) {
        Played played = new Played(each.id(), steps);
        Leanings known = traced.get(played);
        if (known == null) {
            known = trace(machine.orElseThrow(), each, steps);
            traced.put(played, known);
        }
        return known;
    }

    private static Leanings trace(Machine machine, Case each, long steps) {
        if (machine.folder().isPresent()) {
            return new Leanings(List.of(Set.copyOf(each.rules())), Set.copyOf(each.opcodes()), 0);
        }
        Trace trace = Trace.of(
                machine,
                each.steps(),
                new ReferenceOptions(steps, machine.variants().get(0)),
                rule -> true);
        return new Leanings(
                trace.replies().stream()
                        .<Set<String>>map(reply -> {
                            Set<String> rules = new HashSet<>(reply.rules());
                            rules.addAll(each.rules());
                            return rules;
                        })
                        .toList(),
                trace.sightings().stream()
                        .map(sighting ->
                                sighting.cell().opcode() + " " + sighting.cell().label())
                        .collect(Collectors.toSet()),
                trace.instructions());
    }

    private static Leanings named(List<String> rules) {
        return new Leanings(List.of(Set.copyOf(rules)), Set.of(), 0);
    }

    private synchronized Map<String, Case> byId() {
        if (byId == null) {
            byId = cases.stream().collect(Collectors.toMap(Case::id, each -> each, (first, again) -> first));
        }
        return byId;
    }
}
