package org.vmtck.tools.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;

/** What a run prints: its causes, the most serious first, and the verdict last. */
public final class ConsoleReport {
    private static final int CAUSES_IN_FULL = 15;
    private static final int CAUSES_LISTED = 25;
    private static final int CASES_IN_FULL = 10;
    private static final int NOTES_LISTED = 30;

    private final Results results;
    private final PrintWriter out;
    private final Style style;
    private final boolean verbose;

    public ConsoleReport(Results results, PrintWriter out, Style style, boolean verbose) {
        this.results = results;
        this.out = out;
        this.style = style;
        this.verbose = verbose;
    }

    /** The examples come first, so that the list of causes and the verdict are what stays on the screen. */
    public void print() {
        Map<Explained.Weight, List<Explained>> causes =
                Explained.of(results).stream().collect(Collectors.groupingBy(Explained::weight));
        List<Explained> failing = causes.getOrDefault(Explained.Weight.FAILS, List.of());
        List<Explained> departing = causes.getOrDefault(Explained.Weight.CONVENTION, List.of());
        inFull(failing, CAUSES_IN_FULL);
        inFull(departing, failing.isEmpty() ? 1 : 0);
        if (!results.conforms() && !results.stderr().isBlank()) {
            out.println("The adapter's stderr ends with:\n" + Summary.tail(results.stderr()) + "\n");
        }
        inBrief(failing, 1);
        inBrief(departing, failing.isEmpty() ? 1 : 0);
        out.println(Summary.counts(results));
        List<String> notes = Summary.notes(results);
        notes.stream()
                .limit(verbose ? notes.size() : NOTES_LISTED)
                .forEach(note -> out.println("  " + Printable.line(note)));
        more(verbose ? 0 : notes.size() - NOTES_LISTED, "note");
        String headline = Printable.line(Summary.headline(results));
        out.println(results.conforms() ? style.good("PASS") + " " + headline : style.bad("FAIL") + " " + headline);
    }

    private void inFull(List<Explained> causes, int most) {
        if (causes.isEmpty() || (most == 0 && !verbose)) {
            return;
        }
        out.println(style.bold(causes.get(0).weight().title) + "\n");
        boolean everyCase = verbose
                || causes.stream().mapToInt(each -> each.cause().cases().size()).sum() <= CASES_IN_FULL;
        Map<String, CaseResult> byId = results.byId();
        for (int rank = 0; rank < causes.size() && (everyCase || rank < most); rank++) {
            Explained cause = causes.get(rank);
            out.println(heading(rank, cause));
            Stream.of(cause.symptom(), cause.reach()).forEach(line -> out.println("  " + Printable.line(line)));
            Stream.of(cause.about(), cause.note())
                    .filter(line -> !line.isEmpty())
                    .forEach(line -> out.println(style.dim("  " + Printable.line(line))));
            out.println();
            cause.cause().cases().stream()
                    .limit(everyCase ? Long.MAX_VALUE : 1)
                    .map(byId::get)
                    .filter(Objects::nonNull)
                    .forEach(this::failure);
        }
    }

    /** Unless there are no more than were {@code shown} just now. */
    private void inBrief(List<Explained> causes, int shown) {
        if (causes.size() <= shown) {
            return;
        }
        out.println(style.bold(
                causes.get(0).weight() == Explained.Weight.FAILS
                        ? Printable.count(causes.size(), "cause")
                        : causes.get(0).weight().title + " in brief"));
        for (int rank = 0; rank < causes.size() && (verbose || rank < CAUSES_LISTED); rank++) {
            Explained cause = causes.get(rank);
            String tally = Printable.count(cause.cause().cases().size(), "case")
                    + (cause.example().verdict() == Verdict.FAILED
                            ? ""
                            : ", " + Words.of(cause.example().verdict()));
            out.println(number(rank)
                    + style.warning(Printable.line(cause.id()))
                    + style.dim(" (" + tally + ") ")
                    + Printable.line(cause.statement()));
        }
        more(verbose ? 0 : causes.size() - CAUSES_LISTED, "cause");
        out.println();
    }

    private String heading(int rank, Explained cause) {
        return number(rank) + style.warning(Printable.line(cause.id())) + " "
                + style.bold(Printable.line(cause.statement()));
    }

    private static String number(int rank) {
        return (rank + 1) + ". ";
    }

    private void failure(CaseResult failed) {
        out.println("  " + Printable.line(failed.at().toString()) + ": " + style.bold(Printable.line(failed.name())));
        out.print(Summary.failure(failed).indent(4));
        out.println(style.dim("    rerun:    " + Summary.rerun(results, failed)));
        out.println();
    }

    private void more(int count, String noun) {
        if (count > 0) {
            out.println(style.dim("... and " + Printable.count(count, "more " + noun) + " (--verbose prints all)"));
        }
    }
}
