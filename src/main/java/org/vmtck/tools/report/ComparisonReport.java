package org.vmtck.tools.report;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.Printable;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Comparison;
import org.vmtck.play.results.Results;

/** A comparison on the console and as a page. */
public final class ComparisonReport {
    private static final int CONSOLE_CASES = 10;
    private static final int PAGE_CASES = 500;
    private static final int RULES_NAMED = 8;
    private static final int LETTERS = 26;

    private ComparisonReport() {}

    record Page(Shell shell, String verdict, List<Side> sides, List<Change> changes, List<Table> tables) {}

    record Side(String letter, String title, String file, Mark mark, String counts) {}

    record Change(String title, List<Group> groups) {}

    record Group(String tone, String title, String rules, List<String> cases, String more) {}

    record Table(String heading, String note, List<Row> rows) {}

    record Row(String name, String text, boolean differs, List<Mark> marks) {}

    public static void write(Comparison comparison, List<String> files, Path folder) {
        OutputFiles.write(
                folder.resolve(RunFiles.PAGE),
                out -> Templates.render("compare.html", page(comparison, files, PAGE_CASES), out));
    }

    public static void print(Comparison comparison, List<String> files, Consumer<String> out) {
        Page page = page(comparison, files, CONSOLE_CASES);
        Consumer<String> line = text -> out.accept(Printable.line(text).stripTrailing());
        page.sides()
                .forEach(side -> line.accept(side.letter() + "  " + side.title() + " "
                        + side.mark().words() + "; " + side.counts() + " (" + side.file() + ")"));
        for (Table table : page.tables()) {
            List<Row> rows = table.rows().stream().filter(Row::differs).toList();
            if (!rows.isEmpty()) {
                line.accept("");
                line.accept(columns(page.sides().stream().map(Side::letter)) + table.heading() + ": " + table.note());
                rows.forEach(row ->
                        line.accept(columns(row.marks().stream().map(Mark::words)) + row.name() + "  " + row.text()));
            }
        }
        for (Change change : page.changes()) {
            line.accept("");
            line.accept(change.title());
            for (Group group : change.groups()) {
                line.accept("  " + group.title() + " " + group.rules());
                Stream.concat(group.cases().stream(), Stream.of(group.more()))
                        .filter(text -> !text.isEmpty())
                        .forEach(text -> line.accept("    " + text));
            }
        }
        line.accept("");
        line.accept(page.verdict());
    }

    private static String columns(Stream<String> cells) {
        return cells.map(cell -> String.format("%-20s", cell)).collect(joining());
    }

    private static Page page(Comparison comparison, List<String> files, int mostCases) {
        List<Results> results = comparison.sides();
        List<Side> sides = IntStream.range(0, results.size())
                .mapToObj(i -> new Side(
                        letter(i),
                        results.get(i).adapter().title()
                                + (results.get(i).edition().isEmpty()
                                        ? ""
                                        : " in edition " + results.get(i).edition()),
                        files.get(i),
                        Mark.of(results.get(i)),
                        Summary.counts(results.get(i))))
                .toList();
        long rules = comparison.rules().stream().filter(Comparison.Row::differs).count();
        int cases = comparison.cases().size();
        List<Row> caseRows = comparison.cases().stream()
                .limit(mostCases)
                .map(row -> new Row(
                        row.id(),
                        "",
                        true,
                        row.verdicts().stream()
                                .map(verdict -> verdict.map(Mark::of).orElse(new Mark("none", "–", "absent")))
                                .toList()))
                .toList();
        return new Page(
                new Shell(
                        sides.stream().map(Side::title).collect(joining(" against ")),
                        "Comparison",
                        results.stream().map(Results::subject).distinct().collect(joining(" and ")),
                        List.of(),
                        Shell.VERDICTS),
                cases == 0
                        ? "They agree on every case"
                        : "They differ on " + Printable.count(rules, "rule") + ", in " + Printable.count(cases, "case"),
                sides,
                comparison.changes().stream()
                        .map(change -> change(change, sides, mostCases))
                        .toList(),
                List.of(
                        table("Rules", comparison.rules()),
                        table("Opcodes", comparison.opcodes()),
                        new Table(
                                "Cases",
                                cases + " differing" + (cases > mostCases ? ", the first " + mostCases + " shown" : ""),
                                caseRows)));
    }

    private static Table table(String heading, List<Comparison.Row> rows) {
        return new Table(
                heading,
                rows.stream().filter(Comparison.Row::differs).count() + " of " + rows.size() + " differing",
                rows.stream()
                        .map(row -> new Row(
                                row.name(),
                                row.text(),
                                row.differs(),
                                row.tallies().stream().map(Mark::of).toList()))
                        .toList());
    }

    private static Change change(Comparison.Change change, List<Side> sides, int mostCases) {
        Side before = sides.get(change.before());
        Side after = sides.get(change.after());
        return new Change(
                "From " + before.letter() + " (" + before.title() + ") to " + after.letter() + " (" + after.title()
                        + ")",
                List.of(
                        group("fail", "Broke", change.broke(), mostCases),
                        group("pass", "Fixed", change.fixed(), mostCases)));
    }

    private static Group group(String tone, String verb, List<CaseResult> cases, int mostCases) {
        Map<String, Long> counts = cases.stream()
                .flatMap(each -> each.rules().stream())
                .collect(Collectors.groupingBy(rule -> rule, LinkedHashMap::new, Collectors.counting()));
        String rules = counts.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .limit(RULES_NAMED)
                        .map(Map.Entry::getKey)
                        .collect(joining(", "))
                + (counts.size() > RULES_NAMED
                        ? " and " + Printable.count(counts.size() - RULES_NAMED, "more rule")
                        : "");
        return new Group(
                cases.isEmpty() ? "none" : tone,
                verb + ": " + Printable.count(cases.size(), "case"),
                rules.isEmpty() ? "" : "of " + rules,
                cases.stream().limit(mostCases).map(CaseResult::id).toList(),
                cases.size() > mostCases ? "... and " + (cases.size() - mostCases) + " more" : "");
    }

    private static String letter(int index) {
        return (index < LETTERS ? "" : letter(index / LETTERS - 1)) + (char) ('A' + index % LETTERS);
    }
}
