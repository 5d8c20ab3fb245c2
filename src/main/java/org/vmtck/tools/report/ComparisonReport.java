package org.vmtck.tools.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.Printable;
import org.vmtck.play.results.Change;
import org.vmtck.play.results.Comparison;
import org.vmtck.play.results.Comparison.Agreement;

/** A comparison on the console and as a page. */
public final class ComparisonReport {
    private static final int CAUSES_LISTED = 25;

    private final Compared compared;
    private final Comparison comparison;

    /** {@code files} are those that the sides came from. */
    public ComparisonReport(Comparison comparison, List<String> files) {
        this.compared = new Compared(comparison, files);
        this.comparison = comparison;
    }

    public void write(Path folder) {
        OutputFiles.write(
                folder.resolve(RunFiles.PAGE),
                out -> Templates.render("compare.html", ComparisonPage.of(compared), out));
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        compared.sides()
                .forEach(side -> lines.add(Compared.letter(side) + "  " + compared.title(side) + " "
                        + Summary.verdict(comparison.side(side)) + "; " + Summary.counts(comparison.side(side)) + " ("
                        + compared.files().get(side) + ")"));
        comparison.changes().forEach(change -> lines.addAll(change(change)));
        if (comparison.changes().size() < comparison.sides().size() - 1) {
            lines.addAll(differences());
        }
        lines.add("");
        long apart = comparison.count(Agreement.NOT_SHARED);
        if (apart > 0) {
            lines.add("Set apart, since no two of them played it: " + Printable.count(apart, "case"));
        }
        compared.warnings().forEach(warning -> lines.add("warning: " + warning));
        lines.add(compared.verdict().words());
        return lines.stream().map(line -> Printable.line(line).stripTrailing()).toList();
    }

    private List<String> change(Change change) {
        List<String> lines = new ArrayList<>(List.of(
                "",
                compared.title(change),
                Compared.summary(change) + ". Cases: " + change.broke().size() + " broke, "
                        + change.fixed().size() + " fixed"));
        for (Change.Fate fate : Change.Fate.values()) {
            lines.addAll(listed(Compared.heading(fate), change.items(fate), item -> {
                RuleText rule = compared.rule(item.rule().orElse(""));
                String count = Printable.count(item.cases().size(), "case") + (item.isEnforced() ? "" : ", convention");
                return Stream.of(
                                "  " + rule.id() + " (" + count + ") " + rule.text(),
                                "    " + item.cases().get(0))
                        .limit(fate == Change.Fate.NEW || fate == Change.Fate.WORSE ? 2 : 1);
            }));
        }
        return lines;
    }

    private List<String> differences() {
        return listed(
                columns(Compared::letter) + "Differences, by cause",
                List.copyOf(comparison.byCause(Agreement.DIFFER).entrySet()),
                cause -> Stream.of(columns(side ->
                                Compared.standing(cause.getValue(), side).words())
                        + compared.rule(cause.getKey()).id() + " "
                        + compared.rule(cause.getKey()).text()));
    }

    private String columns(IntFunction<String> cells) {
        return compared.sides()
                .mapToObj(side -> String.format("%-14s", cells.apply(side)))
                .collect(Collectors.joining());
    }

    private static <T> List<String> listed(String heading, List<T> causes, Function<T, Stream<String>> writer) {
        List<String> lines = new ArrayList<>(causes.isEmpty() ? List.of() : List.of("", heading));
        causes.stream().limit(CAUSES_LISTED).flatMap(writer).forEach(lines::add);
        if (causes.size() > CAUSES_LISTED) {
            lines.add("  ... and " + (causes.size() - CAUSES_LISTED) + " more, which the page has");
        }
        return lines;
    }
}
