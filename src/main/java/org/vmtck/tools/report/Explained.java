package org.vmtck.tools.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.vmtck.base.text.Printable;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Cause;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Standing;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Rule;

/** A cause in words, as every report shows it. */
record Explained(Results results, Cause cause, CaseResult example, Weight weight) {
    private static final int VALUE_SHOWN = 90;

    /** What a cause means for the run. */
    enum Weight {
        FAILS("Causes, the most serious first"),
        CONVENTION("Departures from conventions"),
        KNOWN("Known failures");

        final String title;

        Weight(String title) {
            this.title = title;
        }
    }

    /** Cases that were not run are told of among the notes instead. */
    static List<Explained> of(Results results) {
        Map<String, CaseResult> byId = results.causes().all().isEmpty() ? Map.of() : results.byId();
        Standing standing = results.standing();
        return results.causes().all().stream()
                .flatMap(cause -> cause.cases().stream()
                        .limit(1)
                        .map(byId::get)
                        .filter(example -> example != null && example.verdict().isFailure())
                        .map(example -> new Explained(results, cause, example, weigh(cause, example, standing))))
                .sorted(Comparator.comparing(Explained::weight))
                .toList();
    }

    private static Weight weigh(Cause cause, CaseResult example, Standing standing) {
        if (standing.isNews(cause, example)) {
            return Weight.FAILS;
        }
        return example.known().isEmpty() ? Weight.CONVENTION : Weight.KNOWN;
    }

    Optional<Rule> rule() {
        return results.catalogue().known(cause.rule().stream().toList()).findFirst();
    }

    String id() {
        return cause.rule().orElse("No rule");
    }

    String statement() {
        return rule().map(Rule::text).orElse(cause.rule().isPresent() ? "" : "can be named for this.");
    }

    /** What goes wrong, in a sentence. */
    String symptom() {
        Detail detail = example.detail();
        String message = detail.message().lines().findFirst().orElse("");
        String sentence =
                example.verdict() == Verdict.FAILED && !detail.expected().isEmpty()
                        ? message + ": expected " + Printable.shorten(detail.expected(), VALUE_SHOWN) + ", but got "
                                + Printable.shorten(detail.actual(), VALUE_SHOWN)
                        : message;
        return Printable.line(sentence.replaceFirst("^(?=\\w+ differs)", "the ")
                        .transform(text -> text.isEmpty()
                                ? text
                                : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1))
                + ".");
    }

    /** "The same cause fails 12 other cases." */
    String reach() {
        int others = cause.cases().size() - 1;
        return (others == 0
                        ? "The same cause fails no other case."
                        : "The same cause fails " + Printable.count(others, "other case") + ".")
                + (cause.alike().isEmpty() ? "" : " Look at " + String.join(", ", cause.alike()) + " too.");
    }

    String about() {
        return rule().map(known -> known.standing() + "; " + known.section()).orElse("");
    }

    String note() {
        return rule().map(Rule::note).orElse("");
    }

    String command() {
        return Summary.rerun(results, example);
    }
}
