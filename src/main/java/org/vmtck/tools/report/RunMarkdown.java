package org.vmtck.tools.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;

/** {@code summary.md}: short enough for the summary of a CI job, however many cases fail. */
final class RunMarkdown {
    private static final int CAUSES_LISTED = 25;
    private static final int CASES_IN_FULL = 25;
    private static final int MOST_OF_A_LINE = 5_000;
    private static final int NOTES_LISTED = 30;

    private RunMarkdown() {}

    static String of(Results results) {
        StringBuilder out = new StringBuilder();
        out.append("## ")
                .append(results.conforms() ? "PASS: " : "FAIL: ")
                .append(Markdown.text(Summary.headline(results)))
                .append("\n\n");
        out.append(Summary.counts(results)).append(".\n\n");
        List<String> notes = Summary.notes(results);
        notes.stream()
                .limit(NOTES_LISTED)
                .forEach(note -> out.append("- ").append(Markdown.text(note)).append('\n'));
        List<Explained> causes = Explained.of(results).stream()
                .filter(cause -> cause.weight() != Explained.Weight.KNOWN)
                .toList();
        if (!causes.isEmpty()) {
            out.append("\n### Causes, the most serious first\n\n")
                    .append(Markdown.header("Rule", "Fails the run", "Cases", "Statement"));
            causes.stream().limit(CAUSES_LISTED).forEach(cause -> out.append(row(cause)));
            out.append(
                    causes.size() > CAUSES_LISTED
                            ? "\nindex.html has " + Printable.count(causes.size() - CAUSES_LISTED, "more cause") + ".\n"
                            : "");
            boolean areFew = causes.stream()
                            .mapToInt(cause -> cause.cause().cases().size())
                            .sum()
                    <= CASES_IN_FULL;
            causes.stream().limit(CAUSES_LISTED).forEach(cause -> out.append(section(cause, areFew)));
        }
        return out.toString().replace("\n\n\n", "\n\n").stripTrailing() + "\n";
    }

    private static String row(Explained cause) {
        return Markdown.row(
                Markdown.text(cause.id()),
                cause.weight() == Explained.Weight.FAILS ? "yes" : "only under --strict",
                String.valueOf(cause.cause().cases().size()),
                Markdown.prose(cause.statement()));
    }

    private static String section(Explained cause, boolean showsEveryCase) {
        Map<String, CaseResult> byId = showsEveryCase ? cause.results().byId() : Map.of();
        Stream<CaseResult> others =
                cause.cause().cases().stream().skip(1).map(byId::get).filter(Objects::nonNull);
        return "\n#### "
                + Markdown.text(
                        cause.id() + ": " + Printable.shorten(cause.example().name(), 300)) + "\n\n"
                + Markdown.text(cause.symptom() + " " + cause.reach()) + "\n"
                + Stream.concat(Stream.of(cause.example()), others)
                        .map(each -> failure(cause.results(), each))
                        .collect(Collectors.joining());
    }

    private static String failure(Results results, CaseResult failed) {
        return "\n"
                + Markdown.code(Printable.shorten(Printable.line(failed.id()), MOST_OF_A_LINE) + "\n"
                        + Printable.line(failed.at().toString()) + "\n\n" + Summary.failure(failed))
                + "\nTo play it alone:\n\n"
                + Markdown.code(Printable.shorten(Summary.rerun(results, failed), MOST_OF_A_LINE));
    }
}
