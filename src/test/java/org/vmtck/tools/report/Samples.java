package org.vmtck.tools.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.vmtck.Kit;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rholang.second.Bug;
import org.vmtck.machines.rholang.second.SecondVm;
import org.vmtck.play.Plan;
import org.vmtck.play.causes.Diagnosis;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.known.KnownFailures;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Shard;
import org.vmtck.play.results.Terms;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.spec.Case;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Level;
import org.vmtck.spec.Rule;

/** Results to make reports from. */
final class Samples {
    static final String HOSTILE =
            "</script><img src=x onerror=\"document.title='taken'\"> ]]> | [a](http://b) `c` \033[31m\0\uFFFF &amp;";

    private Samples() {}

    /** Every verdict, with markup and control characters in every text. */
    static Results hostile() {
        Detail detail = new Detail(HOSTILE, 2, "", 3, HOSTILE, HOSTILE, "```\n" + HOSTILE, HOSTILE);
        List<CaseResult> cases = new ArrayList<>();
        for (Verdict verdict : Verdict.values()) {
            cases.add(result(
                    HOSTILE + "::" + verdict + HOSTILE, Level.REQUIRED, List.of("DIV.2", HOSTILE), verdict, detail));
        }
        cases.add(result("a.yaml::a convention", Level.CONVENTION, List.of("DIV.3"), Verdict.FAILED, detail));
        return results(new Greeting(HOSTILE, HOSTILE, List.of(HOSTILE)), cases);
    }

    /** Every hundredth fails. */
    static Results many(int count) {
        return results(
                new Greeting("big", "1", List.of()),
                IntStream.range(0, count)
                        .mapToObj(i -> i % 100 == 0
                                ? result(
                                        "a.yaml::case " + i,
                                        Level.REQUIRED,
                                        List.of("DIV.2"),
                                        Verdict.FAILED,
                                        new Detail(
                                                "result differs",
                                                1,
                                                "result",
                                                1,
                                                "{result: 1}",
                                                "{result: 2}",
                                                "code: DIV",
                                                ""))
                                : result(
                                        "a.yaml::case " + i,
                                        Level.REQUIRED,
                                        List.of("FIFO.1"),
                                        Verdict.PASSED,
                                        Detail.NONE))
                        .toList());
    }

    static Implementation second(Bug... bugs) {
        return Kit.of(() -> SecondVm.with(Set.of(bugs)));
    }

    /** The same VM under another greeting. */
    static Implementation greeting(Greeting greeting, Implementation vm) {
        return () -> {
            Implementation.Session session = vm.begin();
            return new Implementation.Session() {
                @Override
                public Greeting greeting() {
                    return greeting;
                }

                @Override
                public Data.Fields answer(String command, Data.Fields arguments) {
                    return session.answer(command, arguments);
                }

                @Override
                public void close() {
                    session.close();
                }
            };
        };
    }

    /** A run of some Rholang cases, with its causes. */
    static Results played(List<Case> cases, Implementation vm) {
        Terms terms = new Terms("", true, List.of(), "vmtck", List.of("--", "./my-vm"));
        KnownFailures none = KnownFailures.none(new Traces(Kit.RHOLANG, cases));
        Plan plan = new Plan(Kit.RHOLANG, cases, Shard.WHOLE, false, none, terms);
        return plan.diagnosed(Kit.play(plan, () -> new LocalConnection(vm)))
                .spelled(cases.stream()
                        .map(each -> CaseResult.textOf(Kit.RHOLANG, each, cases.size()))
                        .toList());
    }

    private static CaseResult result(String id, Level level, List<String> rules, Verdict verdict, Detail detail) {
        return new CaseResult(
                id,
                1,
                Case.Source.YAML,
                level,
                rules,
                List.of("DIV"),
                List.of(),
                List.of(),
                verdict,
                false,
                detail,
                detail.program());
    }

    private static Results results(Greeting adapter, List<CaseResult> cases) {
        Terms terms = new Terms("", true, List.of(), "vmtck", List.of("--", adapter.name()));
        return Diagnosis.of(
                new Results(
                        "rholang",
                        "",
                        adapter,
                        false,
                        Shard.WHOLE,
                        terms,
                        withoutCues(Kit.RHOLANG.catalogue()),
                        List.of(),
                        cases,
                        Results.Causes.NONE,
                        adapter.name()),
                new Traces(Kit.RHOLANG, List.of()));
    }

    /** They serve the trace alone, so results do not keep them. */
    private static Catalogue withoutCues(Catalogue catalogue) {
        Map<String, Rule> rules = new LinkedHashMap<>(catalogue.rules());
        rules.replaceAll((id, rule) -> Rule.from(rule.toData()));
        return new Catalogue(rules, catalogue.opcodes());
    }
}
