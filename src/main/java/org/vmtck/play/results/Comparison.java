package org.vmtck.play.results;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Several results side by side.
 *
 * @param rules those that differ come first, as do the opcodes
 * @param cases only those that differ
 * @param changes one for each result that is a later version of the one before it
 */
public record Comparison(
        List<Results> sides, List<Row> rules, List<Row> opcodes, List<CaseRow> cases, List<Change> changes) {
    /** A rule or an opcode, which differs if any of its cases does. */
    public record Row(String name, String text, boolean differs, List<Tally> tallies) {}

    /** A case, with its verdict on each side that has it. */
    public record CaseRow(String id, List<Optional<Verdict>> verdicts) {}

    /** What became of the cases that ran in both of two versions. */
    public record Change(int before, int after, List<CaseResult> fixed, List<CaseResult> broke) {}

    public static Comparison of(List<Results> sides) {
        List<Map<String, CaseResult>> byId = sides.stream().map(Results::byId).toList();
        List<CaseRow> cases = byId.stream()
                .flatMap(side -> side.keySet().stream())
                .distinct()
                .map(id -> new CaseRow(
                        id,
                        byId.stream()
                                .map(side -> Optional.ofNullable(side.get(id)).map(CaseResult::verdict))
                                .toList()))
                .filter(row -> row.verdicts().stream().distinct().count() > 1)
                .toList();
        Set<String> differing = cases.stream().map(CaseRow::id).collect(Collectors.toSet());
        Map<String, String> sentences = new LinkedHashMap<>();
        Map<String, String> categories = new LinkedHashMap<>();
        Set<String> rules = new HashSet<>();
        Set<String> opcodes = new HashSet<>();
        for (Results side : sides) {
            side.catalogue().rules().values().forEach(rule -> sentences.put(rule.id(), rule.text()));
            side.catalogue().opcodes().values().forEach(opcode -> categories.put(opcode.name(), opcode.category()));
            side.cases().stream().filter(each -> differing.contains(each.id())).forEach(each -> {
                rules.addAll(each.rules());
                Topic.of(side.catalogue(), each.rules(), each.opcodes()).forEach(topic -> opcodes.add(topic.name()));
            });
        }
        List<Change> changes = IntStream.range(1, sides.size())
                .filter(i -> sides.get(i)
                        .adapter()
                        .name()
                        .equals(sides.get(i - 1).adapter().name()))
                .mapToObj(i -> change(i, byId.get(i - 1), sides.get(i)))
                .toList();
        return new Comparison(
                sides,
                rows(sides.stream().map(side -> by(side, Topic.Kind.RULE)).toList(), sentences, rules),
                rows(sides.stream().map(side -> by(side, Topic.Kind.OPCODE)).toList(), categories, opcodes),
                cases,
                changes);
    }

    private static Map<String, Tally> by(Results side, Topic.Kind kind) {
        return new Blame(side)
                .tallies().entrySet().stream()
                        .filter(each -> each.getKey().kind() == kind)
                        .collect(Collectors.toMap(each -> each.getKey().name(), Map.Entry::getValue));
    }

    private static List<Row> rows(List<Map<String, Tally>> tallies, Map<String, String> texts, Set<String> differing) {
        return Stream.concat(
                        texts.keySet().stream(),
                        tallies.stream().flatMap(side -> side.keySet().stream()).sorted())
                .distinct()
                .filter(name -> tallies.stream().anyMatch(side -> side.containsKey(name)))
                .map(name -> new Row(
                        name,
                        texts.getOrDefault(name, ""),
                        differing.contains(name),
                        tallies.stream()
                                .map(side -> side.getOrDefault(name, Tally.NONE))
                                .toList()))
                .sorted(Comparator.comparing((Row row) -> !row.differs())
                        .thenComparing(row -> row.tallies().stream().allMatch(tally -> tally.failed() == 0)))
                .toList();
    }

    private static Change change(int after, Map<String, CaseResult> earlier, Results later) {
        Function<CaseResult, Verdict> was =
                each -> earlier.getOrDefault(each.id(), each).verdict();
        return new Change(
                after - 1,
                after,
                later.cases().stream()
                        .filter(each -> each.verdict() == Verdict.PASSED
                                && was.apply(each).isFailure())
                        .toList(),
                later.cases().stream()
                        .filter(each -> each.verdict().isFailure() && was.apply(each) == Verdict.PASSED)
                        .toList());
    }
}
