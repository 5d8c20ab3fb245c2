package org.vmtck.play.known;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.KnownLine;
import org.vmtck.play.results.Terms;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.suite.OtherCases;
import org.vmtck.spec.suite.Suite;

/** A known-failures list, with the cases that each of its lines covers. */
public final class KnownFailures {
    private final List<String> text;
    private final Traces traces;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final Map<String, List<Line>> linesOfCase = new HashMap<>();

    /** The rules of its lines, or of the cases that they name. */
    private final Map<KnownLine.Kind, Set<String>> rules = new EnumMap<>(KnownLine.Kind.class);

    /** {@code named} is empty for a line that covers all that leans on its rule. */
    private record Line(Entry entry, Location at, OptionalInt named) {}

    private KnownFailures(List<String> text, Traces traces) {
        this.text = text;
        this.traces = traces;
    }

    public static KnownFailures none(Traces traces) {
        return new KnownFailures(List.of(), traces);
    }

    /** The suite holds all cases of the run's files, before any filter. */
    public static KnownFailures read(TextFile file, Suite suite, Traces traces) {
        return read(file, suite, traces, new OtherCases(suite)::forEntry);
    }

    /** {@code others} is as {@link OtherCases#forEntry}. */
    public static KnownFailures read(TextFile file, Suite suite, Traces traces, Function<String, List<Case>> others) {
        KnownFailures known = new KnownFailures(file.text().lines().toList(), traces);
        Set<String> ids = suite.cases().stream().map(Case::id).collect(Collectors.toSet());
        CaseNames loaded = new CaseNames(suite.cases());
        IdentityHashMap<List<Case>, CaseNames> indexes = new IdentityHashMap<>();
        for (int i = 0; i < known.text.size(); i++) {
            Entry entry = Entry.of(known.text.get(i), ids);
            known.entries.add(entry);
            if (entry.kind().isNarrow() && suite.machine().catalogue().rules().containsKey(entry.target())) {
                known.lines.add(new Line(entry, file.at(i + 1), OptionalInt.empty()));
                known.rules(entry.kind()).add(entry.target());
            } else if (!entry.target().isEmpty() && entry.countedOn().isEmpty()) {
                known.addNamed(
                        entry,
                        file.at(i + 1),
                        loaded,
                        ids,
                        unmatched -> indexes.computeIfAbsent(others.apply(unmatched), CaseNames::new));
            }
        }
        return known;
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    public Traces traces() {
        return traces;
    }

    /**
     * The lines as they hold for one run.
     *
     * @param counted tells the cases of the run and the features of its adapter from any others
     */
    public List<KnownLine> lines(Supplier<String> counted, Terms terms, boolean strict) {
        Optional<String> countedOn =
                entries.stream().flatMap(entry -> entry.countedOn().stream()).findFirst();
        boolean countsHold = countedOn
                .filter(text -> text.replace(Entry.STRICTLY, "").equals(counted.get()))
                .isPresent();
        boolean wasStrict = countedOn.orElse("").endsWith(Entry.STRICTLY);
        boolean countsAll = countsHold && (strict || !wasStrict);
        boolean isWhole = countsHold || (terms.filter().isEmpty() && !terms.hasOwnSuites());
        return lines.stream()
                .map(line -> new KnownLine(
                        line.entry().name(),
                        line.at(),
                        line.entry().kind(),
                        line.named().isPresent()
                                ? new KnownLine.Named(line.named().getAsInt())
                                : new KnownLine.Leaning(
                                        line.entry().target(),
                                        countsHold ? line.entry().count() : OptionalInt.empty(),
                                        countsAll ? line.entry().count().orElse(0) : 0,
                                        countsAll ? line.entry().manner() : "",
                                        strict && wasStrict,
                                        isWhole)))
                .toList();
    }

    /** For generated cases, which no line can name: the rules under which such a failure is known. */
    public Set<String> rulesOwnedUp(Verdict failure) {
        return failure.isFailure() ? rulesOf(kind -> kind.excuses(failure)) : Set.of();
    }

    /** A case that leans on one of them may cost a whole time-out. */
    public Set<String> rulesToAvoid() {
        return rulesOf(kind -> kind == KnownLine.Kind.HANGS || kind == KnownLine.Kind.SKIP);
    }

    private Set<String> rulesOf(Predicate<KnownLine.Kind> kinds) {
        Set<String> all = new HashSet<>();
        rules.forEach((kind, listed) -> all.addAll(kinds.test(kind) ? listed : Set.of()));
        return all;
    }

    private Set<String> rules(KnownLine.Kind kind) {
        return rules.computeIfAbsent(kind, unused -> new HashSet<>());
    }

    /** The result of a case that the list says not to play. */
    public Optional<CaseResult> skip(Case each) {
        return naming(each).anyMatch(line -> line.entry().kind() == KnownLine.Kind.SKIP)
                ? Optional.of(CaseResult.of(each, Verdict.SKIPPED, Detail.of("the known failures say not to play it")))
                : Optional.empty();
    }

    public boolean excuses(Case each, Verdict failure) {
        return !covering(each, failure).isEmpty();
    }

    public CaseResult mark(Case each, CaseResult result) {
        List<String> names = lines.isEmpty() ? List.of() : covering(each, result.verdict());
        return names.isEmpty() ? result : result.knownBy(names);
    }

    /** The lines as they are written, each with its entry. */
    List<Map.Entry<String, Entry>> written() {
        return IntStream.range(0, text.size())
                .mapToObj(i -> Map.entry(text.get(i), entries.get(i)))
                .toList();
    }

    /** A line that names a case marks it when it passes too, which tells that the line is stale. */
    private List<String> covering(Case each, Verdict verdict) {
        Stream<Line> leanedOn = lines.stream()
                .filter(line -> verdict.isFailure()
                        && line.named().isEmpty()
                        && traces.rulesOf(each).contains(line.entry().target()));
        return Stream.concat(naming(each), leanedOn)
                .map(Line::entry)
                .filter(entry -> !verdict.isFailure() || entry.kind().excuses(verdict))
                .map(Entry::name)
                .distinct()
                .toList();
    }

    private Stream<Line> naming(Case each) {
        return linesOfCase.isEmpty() ? Stream.empty() : linesOfCase.getOrDefault(each.id(), List.of()).stream();
    }

    /** Cases beyond the run's files count too, so that playing a few files raises no false alarm. */
    private void addNamed(
            Entry entry, Location at, CaseNames loaded, Set<String> ids, Function<String, CaseNames> others) {
        String target = entry.target();
        Map<String, Case> covered = new HashMap<>();
        loaded.namedBy(target).forEach(each -> covered.put(each.id(), each));
        long elsewhere = ids.contains(target)
                ? 0
                : others.apply(covered.isEmpty() ? target : "")
                        .namedBy(target)
                        .map(Case::id)
                        .distinct()
                        .filter(id -> !ids.contains(id))
                        .count();
        Line line = new Line(entry, at, OptionalInt.of(covered.size() + (int) elsewhere));
        lines.add(line);
        covered.forEach((id, each) -> {
            rules(entry.kind()).addAll(each.rules());
            linesOfCase.computeIfAbsent(id, unused -> new ArrayList<>()).add(line);
        });
    }
}
