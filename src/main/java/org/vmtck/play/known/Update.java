package org.vmtck.play.known;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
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

    /** First each cause gets a line for its own rule, and then what those leave over gets further ones. */
    private static Set<Entry> newEntries(Results results, Traces traces) {
        Standing standing = results.standing();
        Map<String, CaseResult> byId = results.byId();
        Map<Cause, List<CaseResult>> news = new LinkedHashMap<>();
        results.causes()
                .all()
                .forEach(cause -> news.put(
                        cause,
                        cause.cases().stream()
                                .map(id -> requireNonNull(byId.get(id)))
                                .filter(standing::isNews)
                                .toList()));
        Set<Entry> added = new LinkedHashSet<>();
        news.forEach((cause, cases) -> cause.rule()
                .ifPresent(rule -> cases.stream()
                        .filter(each -> traces.rulesOf(each).contains(rule) && !standing.lists(rule, each.verdict()))
                        .forEach(each -> added.add(entry(each, rule, results)))));
        news.forEach((cause, cases) -> {
            List<String> rules = widestFirst(cause, cases, traces);
            for (CaseResult each : cases) {
                Set<String> leanedOn = traces.rulesOf(each);
                if (each.known().isEmpty()
                        && added.stream()
                                .noneMatch(entry ->
                                        entry.kind().excuses(each.verdict()) && leanedOn.contains(entry.target()))) {
                    added.add(entry(
                            each,
                            rules.stream()
                                    .filter(leanedOn::contains)
                                    .findFirst()
                                    .orElse(each.id()),
                            results));
                }
            }
        });
        return added;
    }

    private static Entry entry(CaseResult failed, String target, Results results) {
        return new Entry(
                KnownLine.Kind.of(failed.verdict()), target, OptionalInt.empty(), "", commentOn(target, results));
    }

    /** The cause's rules by how many of its cases they would excuse. */
    private static List<String> widestFirst(Cause cause, List<CaseResult> cases, Traces traces) {
        Map<String, Long> excused = cause.rules().stream()
                .collect(Collectors.toMap(
                        rule -> rule,
                        rule -> cases.stream()
                                .filter(each -> traces.rulesOf(each).contains(rule))
                                .count()));
        return cause.rules().stream()
                .sorted(Comparator.comparing(rule -> -requireNonNull(excused.get(rule))))
                .toList();
    }

    private static Entry counted(Entry entry, Results results, Traces traces) {
        Standing standing = results.standing();
        List<CaseResult> failing = results.cases().stream()
                .filter(each ->
                        standing.counts(each, results.strict()) && entry.kind().excuses(each.verdict()))
                .filter(each -> traces.rulesOf(each).contains(entry.target()))
                .toList();
        return new Entry(
                entry.kind(),
                entry.target(),
                OptionalInt.of(failing.size()),
                Standing.mannerOf(failing),
                entry.comment());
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
