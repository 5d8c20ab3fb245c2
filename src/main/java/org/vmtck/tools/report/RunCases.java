package org.vmtck.tools.report;

import java.util.List;
import java.util.stream.Stream;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.Blame;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;

/** The cases of one run, for its own page and for its coverage. */
final class RunCases {
    private static final Facet FAILING = new Facet("verdict", "failing");

    private RunCases() {}

    static CaseList.Entry entry(Blame blame, CaseResult each, String text, Outcome outcome) {
        List<Facet> facets = CaseList.facets(each, blame.topics(each));
        facets.add(Facet.of("verdict", each.verdict()));
        if (each.verdict().isFailure()) {
            facets.add(FAILING);
        }
        return new CaseList.Entry(each.id(), each.line(), text, outcome.mark(), facets, List.of(outcome));
    }

    static Filters.Menu verdicts(Results results) {
        Stream<Filters.Option> given = Stream.of(Verdict.values())
                .filter(verdict -> results.count(verdict) > 0)
                .map(verdict -> new Filters.Option(Words.of(verdict), Words.of(verdict)));
        return new Filters.Menu(
                FAILING.name(),
                Stream.concat(Stream.of(new Filters.Option(FAILING.value(), "any failure")), given)
                        .toList());
    }
}
