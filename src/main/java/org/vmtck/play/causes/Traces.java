package org.vmtck.play.causes;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.Mistakes;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Shard;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Leanings;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.Choice;
import org.vmtck.spec.suite.Suite;
import org.vmtck.spec.suite.Suites;

/** The rules that the cases of a run lean on. A case is traced when it is first asked about, so a run that passes pays nothing. */
public final class Traces {
    private final Optional<Suite> suite;
    private final Map<String, Leanings> brief = new ConcurrentHashMap<>();
    private final Map<String, Leanings> thorough = new ConcurrentHashMap<>();
    private @Nullable Map<String, Case> byId;
    private @Nullable Map<String, Leanings> packed;

    public Traces(Suite suite) {
        this(Optional.of(suite));
    }

    public Traces(Machine machine, List<Case> cases) {
        this(new Suite(machine, cases));
    }

    private Traces(Optional<Suite> suite) {
        this.suite = suite;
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
                .map(suite -> suite.with(suite.cases().stream()
                        .filter(each -> ids.contains(each.id()))
                        .toList()))
                .filter(suite -> cut.isOf(suite.cases()))
                .findFirst()
                .map(Traces::new)
                .orElse(new Traces(Optional.empty()));
    }

    public Set<String> rulesOf(Case each) {
        return thorough(each).upTo(0);
    }

    public Set<String> rulesOf(CaseResult each) {
        return of(each).upTo(0);
    }

    /** How many instructions the reference runs in it, up to about a thousand an execution. */
    public long instructionsOf(Case each) {
        return brief(each).instructions();
    }

    /** Whether there is a reference to trace. Without one, a case leans on just the rules that it names. */
    boolean haveAReference() {
        return suite.filter(known -> known.machine().hasAReference()).isPresent();
    }

    public Optional<Case> written(CaseResult each) {
        return Optional.ofNullable(byId().get(each.id()));
    }

    Leanings of(CaseResult each) {
        Case written = byId().get(each.id());
        if (written == null) {
            return Leanings.named(each.rules(), List.of());
        }
        return each.verdict() == Verdict.PASSED ? brief(written) : thorough(written);
    }

    private Leanings brief(Case each) {
        Leanings known = packed().get(each.id());
        return known != null ? known : remembered(brief, each, Leanings::brief);
    }

    private Leanings thorough(Case each) {
        Leanings start = brief(each);
        return start.isWhole() ? start : remembered(thorough, each, Leanings::thorough);
    }

    // Not computeIfAbsent, which would hold up the threads that trace other cases.
    private Leanings remembered(Map<String, Leanings> memory, Case each, BiFunction<Machine, Case, Leanings> tracer) {
        Leanings known = memory.get(each.id());
        if (known == null) {
            known = tracer.apply(suite.orElseThrow().machine(), each);
            memory.put(each.id(), known);
        }
        return known;
    }

    private synchronized Map<String, Leanings> packed() {
        if (packed == null) {
            packed = suite.map(Suite::packedLeanings).orElse(Map.of());
        }
        return packed;
    }

    private synchronized Map<String, Case> byId() {
        if (byId == null) {
            byId = suite.stream()
                    .flatMap(known -> known.cases().stream())
                    .collect(Collectors.toMap(Case::id, each -> each, (first, again) -> first));
        }
        return byId;
    }
}
