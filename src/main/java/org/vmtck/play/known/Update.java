package org.vmtck.play.known;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Cause;
import org.vmtck.play.results.KnownLine;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Standing;

/** A known-failures list written again from a run: less its stale lines, and with about a line for each new cause. */
public record Update(String text, int added, int removed) {
    private static final String COUNTED_COMMENT = "# the cases and features for which the counts hold";

    /** {@code counted} is empty for a run of just some cases, which can count nothing. */
    public static Update of(KnownFailures known, Results results, Optional<String> counted) {
        Set<Integer> stale = results.standing().stale().stream()
                .map(line -> line.at().line())
                .collect(Collectors.toSet());
        Set<Entry> added = newEntries(results, known.traces());
        UnaryOperator<Entry> recounted = entry ->
                counted.isPresent() && isOfARule(entry, results) ? counted(entry, results, known.traces()) : entry;
        List<String> lines = new ArrayList<>();
        List<Map.Entry<String, Entry>> written = known.written();
        boolean hasCounts = Stream.concat(
                        added.stream(),
                        IntStream.range(0, written.size())
                                .filter(i -> !stale.contains(i + 1))
                                .mapToObj(i -> written.get(i).getValue()))
                .anyMatch(entry -> isOfARule(entry, results));
        for (int i = 0; i < written.size(); i++) {
            Entry entry = written.get(i).getValue();
            if (stale.contains(i + 1)) {
                Stream.of(entry.comment())
                        .filter(comment -> !comment.isEmpty() && !comment.equals(commentOn(entry.target(), results)))
                        .forEach(lines::add);
            } else if (entry.countedOn().isEmpty() || counted.isEmpty()) {
                Entry now = recounted.apply(entry);
                lines.add(now.equals(entry) ? written.get(i).getKey() : now.line());
            }
        }
        added.forEach(entry -> lines.add(recounted.apply(entry).line()));
        counted.filter(unused -> hasCounts)
                .ifPresent(digest -> lines.add(
                        Entry.COUNTED + digest + (results.strict() ? Entry.STRICTLY : "") + "  " + COUNTED_COMMENT));
        return new Update(
                lines.stream().map(line -> line + "\n").collect(Collectors.joining()), added.size(), stale.size());
    }

    /** A case that leans on none of its cause's rules gets a line of its own. */
    private static Set<Entry> newEntries(Results results, Traces traces) {
        Set<Entry> added = new LinkedHashSet<>();
        Standing standing = results.standing();
        Map<String, CaseResult> byId = results.byId();
        for (Cause cause : results.causes().all()) {
            List<CaseResult> cases = cause.cases().stream()
                    .map(id -> requireNonNull(byId.get(id)))
                    .toList();
            List<String> rules = widestFirst(cause, cases, traces);
            for (CaseResult failed : cases) {
                if (!standing.isNews(failed)) {
                    continue;
                }
                KnownLine.Kind kind = KnownLine.Kind.of(failed.verdict());
                Optional<String> rule = rules.stream()
                        .filter(traces.rulesOf(failed)::contains)
                        .min(Comparator.comparing((String each) -> !standing.lists(each, failed.verdict())
                                && added.stream()
                                        .noneMatch(entry -> entry.kind() == kind
                                                && entry.target().equals(each))));
                if (rule.isPresent()
                        ? !standing.lists(rule.get(), failed.verdict())
                        : failed.known().isEmpty()) {
                    added.add(new Entry(
                            kind,
                            rule.orElse(failed.id()),
                            OptionalInt.empty(),
                            rule.map(broken -> commentOn(broken, results)).orElse("")));
                }
            }
        }
        return added;
    }

    /** The cause's own rule, and then the others by how many of its cases they would excuse. */
    private static List<String> widestFirst(Cause cause, List<CaseResult> cases, Traces traces) {
        Stream<String> alike = cause.alike().stream()
                .sorted(Comparator.comparingLong(rule -> -cases.stream()
                        .filter(each -> traces.rulesOf(each).contains(rule))
                        .count()));
        return Stream.concat(cause.rule().stream(), alike).toList();
    }

    private static Entry counted(Entry entry, Results results, Traces traces) {
        Standing standing = results.standing();
        long failing = results.cases().stream()
                .filter(each ->
                        standing.counts(each, results.strict()) && entry.kind().excuses(each.verdict()))
                .filter(each -> traces.rulesOf(each).contains(entry.target()))
                .count();
        return new Entry(entry.kind(), entry.target(), OptionalInt.of((int) failing), entry.comment());
    }

    private static boolean isOfARule(Entry entry, Results results) {
        return entry.kind().isNarrow() && results.catalogue().rules().containsKey(entry.target());
    }

    private static String commentOn(String rule, Results results) {
        return results.catalogue()
                .known(List.of(rule))
                .map(known -> "# " + known.text())
                .findFirst()
                .orElse("");
    }
}
