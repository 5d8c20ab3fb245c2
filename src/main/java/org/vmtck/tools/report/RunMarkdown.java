package org.vmtck.tools.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vmtck.base.text.Printable;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;

/** {@code summary.md}: the causes with their examples, and then as many other failures as a CI job's summary holds. */
final class RunMarkdown {
    /** GitHub refuses a summary of more than 1 MiB. This leaves room for the last lines, and for a few of the user's. */
    private static final int MOST_BYTES = 1_000_000;

    private static final int NOTES_LISTED = 30;
    private static final String FOLD_END = "\n</details>\n";

    private final Results results;
    private final StringBuilder out = new StringBuilder();
    private int room = MOST_BYTES;
    private int shown;

    private RunMarkdown(Results results) {
        this.results = results;
    }

    static String of(Results results) {
        return new RunMarkdown(results).text();
    }

    private String text() {
        add("## " + (results.conforms() ? "PASS: " : "FAIL: ") + Markdown.text(Summary.headline(results)) + "\n\n");
        add(Summary.counts(results) + ".\n\n");
        Summary.notes(results).stream().limit(NOTES_LISTED).forEach(note -> add("- " + Markdown.text(note) + "\n"));
        List<Explained> causes = Explained.of(results).stream()
                .filter(cause -> cause.weight() != Explained.Weight.KNOWN)
                .toList();
        if (!causes.isEmpty()) {
            addCauses(causes);
        }
        return out.toString().replace("\n\n\n", "\n\n").stripTrailing() + "\n";
    }

    private void addCauses(List<Explained> causes) {
        add("\n### Causes, the most serious first\n\n"
                + Markdown.header("Rule", "Fails the run", "Cases", "Statement"));
        causes.forEach(cause -> add(row(cause)));
        causes.forEach(cause -> addFailure(heading(cause), cause.example()));
        int all =
                causes.stream().mapToInt(cause -> cause.cause().cases().size()).sum();
        if (all > causes.size() && add("\n### The other failures\n")) {
            Map<String, CaseResult> byId = results.byId();
            causes.forEach(cause -> addOthers(cause, byId));
        }
        if (shown < all) {
            out.append("\nA job's summary has no room for " + Printable.count(all - shown, "more failure")
                    + ". index.html, beside this file, has every one with its id and its command.\n");
        }
    }

    private void addOthers(Explained cause, Map<String, CaseResult> byId) {
        List<CaseResult> others = cause.cause().cases().stream()
                .skip(1)
                .map(byId::get)
                .filter(Objects::nonNull)
                .toList();
        String fold = "\n<details><summary>" + Markdown.html(cause.id()) + ": "
                + Printable.count(others.size(), "other case") + "</summary>\n";
        if (others.isEmpty() || !addFailure(fold, others.get(0))) {
            return;
        }
        int next = 1;
        while (next < others.size() && addFailure("", others.get(next))) {
            next++;
        }
        out.append(FOLD_END);
        room -= FOLD_END.length();
    }

    private boolean addFailure(String heading, CaseResult failed) {
        boolean fits = add(heading + "\n"
                + Markdown.code(Printable.line(failed.id()) + "\n"
                        + Printable.line(failed.at().toString()) + "\n\n" + Summary.failure(failed))
                + "\nTo play it alone:\n\n"
                + Markdown.code(Summary.rerun(results, failed)));
        shown += fits ? 1 : 0;
        return fits;
    }

    /** Adds all of it, or nothing. */
    private boolean add(String text) {
        int bytes = text.getBytes(UTF_8).length;
        if (bytes > room) {
            return false;
        }
        room -= bytes;
        out.append(text);
        return true;
    }

    private static String row(Explained cause) {
        return Markdown.row(
                Markdown.text(cause.id()),
                cause.weight() == Explained.Weight.FAILS ? "yes" : "only under --strict",
                String.valueOf(cause.cause().cases().size()),
                Markdown.prose(cause.statement()));
    }

    private static String heading(Explained cause) {
        return "\n#### "
                + Markdown.text(
                        cause.id() + ": " + Printable.shorten(cause.example().name(), 300)) + "\n\n"
                + Markdown.text(cause.symptom() + " " + cause.reach()) + "\n";
    }
}
