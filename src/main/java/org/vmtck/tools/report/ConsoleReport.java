package org.vmtck.tools.report;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Diagnosis;
import org.vmtck.play.results.Diagnosis.Suspect;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;

/** What a run prints: failures by rule, the likeliest cause first, and the verdict last. */
public final class ConsoleReport {
    private static final int RULES_IN_FULL = 5;
    private static final int RULES_LISTED = 25;
    private static final int CASES_IN_FULL = 10;
    private static final int NOTES_LISTED = 30;

    private final Results results;
    private final PrintWriter out;
    private final Style style;
    private final boolean verbose;
    private final Function<CaseResult, Optional<String>> rerun;
    private final Set<String> shown = new HashSet<>();

    /** {@code rerun} gives the command that plays a case alone, where that is known. */
    public ConsoleReport(
            Results results,
            PrintWriter out,
            Style style,
            boolean verbose,
            Function<CaseResult, Optional<String>> rerun) {
        this.results = results;
        this.out = out;
        this.style = style;
        this.verbose = verbose;
        this.rerun = rerun;
    }

    public void print() {
        Predicate<CaseResult> counts = each -> each.failsRun(results.strict());
        failures("Failures, the likeliest cause first", counts, RULES_IN_FULL);
        failures(
                "Departures from conventions",
                counts.negate().and(each -> each.known().isEmpty()),
                results.conforms() ? 1 : 0);
        if (!results.conforms() && !results.stderr().isBlank()) {
            out.println("The adapter's stderr ends with:\n" + Summary.tail(results.stderr()) + "\n");
        }
        out.println(Summary.counts(results));
        List<String> notes = Summary.notes(results);
        notes.stream()
                .limit(verbose ? notes.size() : NOTES_LISTED)
                .forEach(note -> out.println("  " + Printable.line(note)));
        more(verbose ? 0 : notes.size() - NOTES_LISTED, "note");
        String headline = Printable.line(Summary.headline(results));
        out.println(results.conforms() ? style.good("PASS") + " " + headline : style.bad("FAIL") + " " + headline);
    }

    private void failures(String title, Predicate<CaseResult> counted, int inFull) {
        List<CaseResult> failures = results.cases().stream()
                .filter(each -> each.verdict().isFailure())
                .filter(counted)
                .toList();
        if (failures.isEmpty()) {
            return;
        }
        out.println(style.bold(title) + "\n");
        boolean all = verbose || (inFull > 0 && failures.size() <= CASES_IN_FULL);
        List<Suspect> suspects = Diagnosis.suspects(results, counted);
        for (int rank = 0; rank < suspects.size() && (all || rank < RULES_LISTED); rank++) {
            suspect(suspects.get(rank), all ? Integer.MAX_VALUE : rank < inFull ? 1 : 0);
        }
        more(all ? 0 : suspects.size() - RULES_LISTED, "rule");
        if (!all && suspects.size() > inFull) {
            out.println();
        }
        List<CaseResult> unruled =
                failures.stream().filter(each -> each.rules().isEmpty()).toList();
        unruled.stream().limit(all ? unruled.size() : CASES_IN_FULL).forEach(this::failure);
        more(all ? 0 : unruled.size() - CASES_IN_FULL, "failing case");
        // A crash is worth a look wherever its rule ranks.
        failures.stream()
                .filter(each -> each.verdict().isBreakdown())
                .min(Diagnosis.smallestFirst())
                .ifPresent(this::failure);
    }

    private void suspect(Suspect suspect, int cases) {
        boolean isLacking = suspect.failures().stream().allMatch(each -> each.verdict() == Verdict.UNSUPPORTED);
        String tally = suspect.failures().size() + " of " + Printable.count(suspect.ran(), "case")
                + (isLacking ? " unsupported" : " failed");
        String sentence = Printable.line(Summary.sentence(results, suspect.rule()));
        String rule = style.warning(Printable.line(suspect.rule()));
        if (cases == 0 || suspect.failures().stream().allMatch(each -> shown.contains(each.id()))) {
            out.println(rule + " " + style.dim("(" + tally + ")") + " " + sentence);
            return;
        }
        out.println(rule + " " + style.bold(sentence));
        results.catalogue().known(List.of(suspect.rule())).forEach(known -> {
            out.println(
                    style.dim(Printable.line("  " + Words.of(known.level()) + "; " + known.section() + "; " + tally)));
            if (!known.note().isEmpty()) {
                out.println(style.dim("  " + Printable.line(known.note())));
            }
        });
        out.println();
        suspect.failures().stream()
                .filter(each -> !shown.contains(each.id()))
                .limit(cases)
                .toList()
                .forEach(this::failure);
    }

    private void failure(CaseResult failed) {
        if (shown.add(failed.id())) {
            out.println(
                    "  " + Printable.line(failed.at().toString()) + ": " + style.bold(Printable.line(failed.name())));
            out.print(Summary.failure(failed).indent(4));
            rerun.apply(failed).ifPresent(command -> out.println(style.dim("    rerun:    " + command)));
            out.println();
        }
    }

    private void more(int count, String noun) {
        if (count > 0) {
            out.println(style.dim("... and " + Printable.count(count, "more " + noun) + " (--verbose prints all)"));
        }
    }
}
