package org.vmtck.play.results;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Several results side by side.
 *
 * @param rows one for each case that any side has
 * @param changes one for each side that is a later version of the one before it
 */
public record Comparison(List<Blame> sides, List<Row> rows, List<Change> changes) {
    /** How the sides that played a case stand to each other. */
    public enum Agreement {
        DIFFER,
        FAIL_ALIKE,
        PASS,
        /** Fewer than two played it. */
        NOT_SHARED
    }

    /** A case, with its result on each side that has it. */
    public record Row(String id, List<Optional<CaseResult>> results, Agreement agreement) {
        static Row of(String id, List<Optional<CaseResult>> results) {
            List<CaseResult> played = results.stream()
                    .flatMap(Optional::stream)
                    .filter(each -> each.verdict().wasPlayed())
                    .toList();
            return new Row(id, results, agreementOf(played));
        }

        /** Empty if that side lacks it, skipped it or did not get to it. */
        public Optional<CaseResult> playedBy(int side) {
            return results.get(side).filter(each -> each.verdict().wasPlayed());
        }

        private static Agreement agreementOf(List<CaseResult> played) {
            if (played.size() < 2) {
                return Agreement.NOT_SHARED;
            }
            for (int i = 0; i < played.size(); i++) {
                for (CaseResult later : played.subList(i + 1, played.size())) {
                    if (!Answers.areAlike(played.get(i), later)) {
                        return Agreement.DIFFER;
                    }
                }
            }
            return played.get(0).verdict() == Verdict.PASSED ? Agreement.PASS : Agreement.FAIL_ALIKE;
        }
    }

    /** Neighbours are versions of one VM if {@code areVersions} says so, or if their adapters have one name. */
    public static Comparison of(List<Results> sides, boolean areVersions) {
        List<Map<String, CaseResult>> byId = sides.stream().map(Results::byId).toList();
        List<Row> rows = byId.stream()
                .flatMap(side -> side.keySet().stream())
                .distinct()
                .map(id -> Row.of(
                        id,
                        byId.stream()
                                .map(side -> Optional.ofNullable(side.get(id)))
                                .toList()))
                .toList();
        List<Blame> blames = sides.stream().map(Blame::new).toList();
        List<Change> changes = IntStream.range(1, sides.size())
                .filter(i -> areVersions
                        || sides.get(i)
                                .adapter()
                                .name()
                                .equals(sides.get(i - 1).adapter().name()))
                .mapToObj(i -> Change.of(i, blames.get(i - 1), blames.get(i)))
                .toList();
        return new Comparison(blames, rows, changes);
    }

    public Results side(int index) {
        return sides.get(index).results();
    }

    public long count(Agreement agreement) {
        return rows.stream().filter(row -> row.agreement() == agreement).count();
    }

    /** Whether the side played any case that another played too. */
    public boolean shares(int side) {
        return rows.stream()
                .anyMatch(row -> row.agreement() != Agreement.NOT_SHARED
                        && row.playedBy(side).isPresent());
    }

    /** The cases that stand so, under the rule of each side's cause, the most serious first. No rule is an empty id. */
    public Map<String, List<Row>> byCause(Agreement agreement) {
        Map<String, Row> chosen = rows.stream()
                .filter(row -> row.agreement() == agreement)
                .collect(Collectors.toMap(Row::id, row -> row));
        Map<String, Set<String>> ids = new LinkedHashMap<>();
        for (Blame side : sides) {
            Map<String, CaseResult> byId = side.results().byId();
            for (Cause cause : side.results().causes().all()) {
                List<CaseResult> own = cause.cases().stream()
                        .filter(chosen::containsKey)
                        .map(byId::get)
                        .filter(each -> each != null && each.verdict().isFailure())
                        .toList();
                own.forEach(
                        each -> ids.computeIfAbsent(side.ruleOf(own.get(0)).orElse(""), unused -> new LinkedHashSet<>())
                                .add(each.id()));
            }
        }
        Map<String, List<Row>> groups = new LinkedHashMap<>();
        ids.forEach((rule, cases) ->
                groups.put(rule, cases.stream().map(chosen::get).toList()));
        return groups;
    }
}
