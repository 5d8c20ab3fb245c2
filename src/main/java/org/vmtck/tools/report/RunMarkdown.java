package org.vmtck.tools.report;

import java.util.List;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Diagnosis;
import org.vmtck.play.results.Results;

/** {@code summary.md}: short enough for the summary of a CI job, however many cases fail. */
final class RunMarkdown {
    private static final int RULES_LISTED = 25;
    private static final int CASES_IN_FULL = 5;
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
        List<Diagnosis.Suspect> causes = Summary.causes(results);
        if (!causes.isEmpty()) {
            out.append("\n### Rules with failures, the likeliest cause first\n\n")
                    .append(Markdown.header("Rule", "Level", "Failed", "Statement"));
            causes.stream().limit(RULES_LISTED).forEach(cause -> out.append(row(cause, results)));
            out.append(
                    causes.size() > RULES_LISTED
                            ? "\nindex.html has " + Printable.count(causes.size() - RULES_LISTED, "more rule") + ".\n"
                            : "");
        }
        Stream<CaseResult> unruled = results.cases().stream()
                .filter(each -> each.rules().isEmpty()
                        && each.verdict().isFailure()
                        && each.known().isEmpty());
        Stream.concat(
                        causes.stream()
                                .map(cause -> cause.failures().get(0))
                                .distinct()
                                .limit(CASES_IN_FULL),
                        unruled.limit(CASES_IN_FULL))
                .forEach(each -> out.append("\n#### ")
                        .append(Markdown.text(Printable.shorten(each.name(), 300)))
                        .append("\n\nAt ")
                        .append(Markdown.text(each.at().toString()))
                        .append("\n\n")
                        .append(Markdown.code(Summary.failure(each))));
        return out.toString().replace("\n\n\n", "\n\n").stripTrailing() + "\n";
    }

    private static String row(Diagnosis.Suspect cause, Results results) {
        return Markdown.row(
                Markdown.text(cause.rule()),
                Words.of(results.catalogue().levelOf(List.of(cause.rule()))),
                cause.failures().size() + " of " + cause.ran(),
                Markdown.text(Summary.sentence(results, cause.rule())));
    }
}
