package org.vmtck.tools.report;

import java.util.List;
import org.vmtck.base.text.Printable;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;

/** {@code summary.md}: short enough for the summary of a CI job, however many cases fail. */
final class RunMarkdown {
    private static final int CAUSES_LISTED = 25;
    private static final int CAUSES_IN_FULL = 15;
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
            causes.stream().limit(CAUSES_IN_FULL).forEach(cause -> out.append(section(cause)));
        }
        return out.toString().replace("\n\n\n", "\n\n").stripTrailing() + "\n";
    }

    private static String row(Explained cause) {
        return Markdown.row(
                Markdown.text(cause.id()),
                cause.weight() == Explained.Weight.FAILS ? "yes" : "only under --strict",
                String.valueOf(cause.cause().cases().size()),
                Markdown.text(cause.statement()));
    }

    private static String section(Explained cause) {
        CaseResult example = cause.example();
        return "\n#### " + Markdown.text(cause.id() + ": " + Printable.shorten(example.name(), 300)) + "\n\n"
                + Markdown.text(cause.symptom() + " " + cause.reach() + " The example is at " + example.at()) + "\n\n"
                + Markdown.code(Summary.failure(example)) + "\n"
                + Markdown.code(Printable.shorten(cause.command(), 2_000));
    }
}
