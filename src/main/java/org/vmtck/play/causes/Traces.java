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
import org.vmtck.spec.Case;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Sighting;
import org.vmtck.spec.Trace;
import org.vmtck.spec.suite.Choice;
import org.vmtck.spec.suite.Suites;

/** The rules that the cases of a run lean on. A case is traced when it is first asked about, so a run that passes pays nothing. */
public final class Traces {
    private static final long MOST_STEPS = 100_000;

    private final Optional<Machine> machine;
    private final List<Case> cases;
    private final Map<String, Leanings> traced = new ConcurrentHashMap<>();
    private @Nullable Map<String, Case> byId;

    /**
     * What one case leans on.
     *
     * @param rules those up to each of its steps, with those that it names
     */
    record Leanings(List<Set<String>> rules, Set<Cell> cells) {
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
        return of(each).upTo(0);
    }

    public Set<String> rulesOf(CaseResult each) {
        return of(each).upTo(0);
    }

    public static ReferenceOptions options(Machine machine) {
        return new ReferenceOptions(MOST_STEPS, machine.variants().get(0));
    }

    public Optional<Case> written(CaseResult each) {
        return Optional.ofNullable(byId().get(each.id()));
    }

    Leanings of(CaseResult each) {
        Case written = byId().get(each.id());
        return written == null ? named(each.rules()) : of(written);
    }

    private Leanings of(Case each) {
        Leanings known = traced.get(each.id());
        if (known == null) {
            known = trace(machine.orElseThrow(), each);
            traced.put(each.id(), known);
        }
        return known;
    }

    private static Leanings trace(Machine machine, Case each) {
        Trace trace = Trace.of(machine, each.steps(), options(machine), rule -> true);
        return new Leanings(
                trace.replies().stream()
                        .<Set<String>>map(reply -> {
                            Set<String> rules = new HashSet<>(reply.rules());
                            rules.addAll(each.rules());
                            return rules;
                        })
                        .toList(),
                trace.sightings().stream().map(Sighting::cell).collect(Collectors.toSet()));
    }

    private static Leanings named(List<String> rules) {
        return new Leanings(List.of(Set.copyOf(rules)), Set.of());
    }

    private synchronized Map<String, Case> byId() {
        if (byId == null) {
            byId = cases.stream().collect(Collectors.toMap(Case::id, each -> each, (first, again) -> first));
        }
        return byId;
    }
}
