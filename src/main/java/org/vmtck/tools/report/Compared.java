package org.vmtck.tools.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Change;
import org.vmtck.play.results.Comparison;
import org.vmtck.play.results.Comparison.Agreement;
import org.vmtck.play.results.Results;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.OpcodeInfo;
import org.vmtck.spec.Rule;

/** The words that the console and the page share about a comparison, whose sides came from these files. */
record Compared(Comparison comparison, List<String> files) {
    private static final int LETTERS = 26;

    static String letter(int side) {
        return (side < LETTERS ? "" : letter(side / LETTERS - 1)) + (char) ('A' + side % LETTERS);
    }

    IntStream sides() {
        return IntStream.range(0, files.size());
    }

    String title(int side) {
        Results results = comparison.side(side);
        return results.adapter().title() + (results.edition().isEmpty() ? "" : " in edition " + results.edition());
    }

    String title(Change change) {
        return "From " + name(change.later() - 1) + " to " + name(change.later());
    }

    /** "A (my-vm 1.0)". */
    String name(int side) {
        return letter(side) + " (" + title(side) + ")";
    }

    Mark verdict() {
        long differing = comparison.count(Agreement.DIFFER);
        long apart = comparison.count(Agreement.NOT_SHARED);
        if (apart == comparison.rows().size()) {
            return Mark.warn("They cannot be compared, since they share no case");
        }
        int causes = comparison.byCause(Agreement.DIFFER).size();
        return differing == 0
                ? Mark.alike("They agree on every case" + (apart == 0 ? "" : " that they share"))
                : Mark.differs("They differ in " + Printable.count(differing, "case") + ", under "
                        + Printable.count(causes, "cause"));
    }

    List<String> warnings() {
        Stream<String> lonely = sides().filter(side -> !comparison.shares(side))
                .mapToObj(side -> name(side) + " played no case that another played; run the same selection on each");
        Stream<String> editions = Stream.of(
                        "the runs are for different editions, so a case may ask something else of each")
                .filter(unused -> sides().mapToObj(side -> comparison.side(side).edition())
                                .distinct()
                                .count()
                        > 1);
        return Stream.concat(lonely, editions).toList();
    }

    static String heading(Change.Fate fate) {
        return switch (fate) {
            case NEW -> "New";
            case WORSE -> "Worse: there before, and now with cases that broke";
            case MENDED -> "Mended";
            case UNCHANGED -> "Unchanged";
            case NOT_COMPARED ->
                "Not compared: the other version played none of its cases, or fails them by other causes";
        };
    }

    /** "Causes: 2 new, 1 mended, 7 unchanged". */
    static String summary(Change change) {
        return Stream.of(Change.Fate.values())
                .filter(fate -> !change.items(fate).isEmpty()
                        || (fate != Change.Fate.WORSE && fate != Change.Fate.NOT_COMPARED))
                .map(fate -> change.items(fate).size() + " " + words(fate))
                .collect(Collectors.joining(", ", "Causes: ", ""));
    }

    /** As the latest side that has it words it. An empty id is no rule. */
    RuleText rule(String id) {
        return catalogue()
                .known(List.of(id))
                .map(RuleText::of)
                .findFirst()
                .orElse(id.isEmpty() ? RuleText.bare("No rule", "can be named for this.") : RuleText.bare(id, ""));
    }

    /** Of all sides together. */
    Catalogue catalogue() {
        Map<String, Rule> rules = new LinkedHashMap<>();
        Map<String, OpcodeInfo> opcodes = new LinkedHashMap<>();
        sides().mapToObj(side -> comparison.side(side).catalogue()).forEach(own -> {
            rules.putAll(own.rules());
            opcodes.putAll(own.opcodes());
        });
        return new Catalogue(rules, opcodes);
    }

    /** How one side fared on some cases. */
    static Mark standing(List<Comparison.Row> rows, int side) {
        List<CaseResult> played =
                rows.stream().flatMap(row -> row.playedBy(side).stream()).toList();
        long failed = played.stream().filter(each -> each.verdict().isFailure()).count();
        return failed > 0
                ? Mark.fail(failed + " failed")
                : played.isEmpty() ? Mark.none("not played") : Mark.pass(played.size() + " passed");
    }

    static String words(Enum<?> constant) {
        return Words.of(constant).replace('-', ' ');
    }
}
