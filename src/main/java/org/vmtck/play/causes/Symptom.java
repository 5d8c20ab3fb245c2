package org.vmtck.play.causes;

import java.util.Iterator;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Protocol;

/**
 * How a case went wrong, without its own values. Results keep replies only as text, so it is read from that.
 *
 * @param complaint such as "result differs"
 * @param gist the two fault classes, or the sort of thing that came where the reply parts from the expectation
 */
record Symptom(Verdict verdict, String complaint, String gist) {
    private static final Pattern FAULT_CLASS = Pattern.compile("fault: (?:\\{class: )?(\\w++)");
    private static final Pattern MESSAGE = Pattern.compile("message: ([^}]*+)");
    private static final Pattern TOKEN = Pattern.compile("'[^']*+'|[\\w.-]++:?|[\\[\\]{}]");

    static Symptom of(CaseResult failed) {
        Detail detail = failed.detail();
        if (failed.verdict() != Verdict.FAILED) {
            String words = detail.message().replaceAll("\\d++", "");
            return new Symptom(failed.verdict(), words, failed.verdict() == Verdict.UNSUPPORTED ? words : "");
        }
        return new Symptom(
                failed.verdict(),
                detail.message().replaceFirst("(?s)( at |: ).*", ""),
                detail.field().equals(Protocol.FAULT)
                        ? (faultClass(detail.expected()) + " " + faultClass(detail.actual())).stripTrailing()
                        : parting(tokens(detail.expected(), detail), tokens(detail.actual(), detail)));
    }

    /** The VM's own words for the fault that it answered, without their numbers. */
    static Optional<String> faultMessage(CaseResult failed) {
        Matcher found = MESSAGE.matcher(failed.detail().actual());
        return found.find() ? Optional.of(found.group(1).replaceAll("\\d++", "")) : Optional.empty();
    }

    private static String faultClass(String reply) {
        Matcher found = FAULT_CLASS.matcher(reply);
        return found.find() ? found.group(1) : "";
    }

    private static Iterator<String> tokens(String reply, Detail detail) {
        return TOKEN.matcher(reply.substring(Math.max(0, reply.indexOf(detail.field() + ": "))))
                .results()
                .map(MatchResult::group)
                .iterator();
    }

    private static String parting(Iterator<String> expected, Iterator<String> actual) {
        while (expected.hasNext() && actual.hasNext()) {
            String token = actual.next();
            if (!token.equals(expected.next())) {
                return token.matches("-?\\d++")
                        ? "a number"
                        : token.matches("null|true|false|\\W|.*:") ? token : "text";
            }
        }
        return "";
    }
}
