package org.vmtck.play.causes;

import java.util.List;
import java.util.stream.Stream;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Verdict;

/** The cases that are put down to some rules. The likeliest rule comes first, and there is none if no rule explains them. */
record Blame(List<String> rules, List<CaseResult> cases) {
    Blame and(Blame other) {
        return new Blame(
                Stream.concat(rules.stream(), other.rules.stream()).distinct().toList(),
                Stream.concat(cases.stream(), other.cases.stream()).toList());
    }

    Verdict verdict() {
        return cases.get(0).verdict();
    }
}
