package org.vmtck.tools.report;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vmtck.Kit;
import org.vmtck.machines.rholang.api.RholangAdapter;
import org.vmtck.machines.rholang.second.Bug;
import org.vmtck.machines.rholang.second.SecondVm;
import org.vmtck.play.Plan;
import org.vmtck.play.Retracer;
import org.vmtck.play.causes.Diagnosis;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.known.KnownFailures;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Shard;
import org.vmtck.play.results.Terms;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.Connection;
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
        return answering(
                Level.REQUIRED,
                IntStream.range(0, count)
                        .mapToObj(i -> i % 100 == 0 ? "{result: 2}" : "")
                        .toArray(String[]::new));
    }

    /** A case for each reply, which fails with it, or passes if it is empty. */
    static Results answering(Level level, String... replies) {
        List<CaseResult> cases = new ArrayList<>();
        for (String reply : replies) {
            Detail detail = new Detail("result differs", 1, "result", 1, "{result: 1}", reply, "code: DIV", "");
            cases.add(result(
                    "a.yaml::case " + cases.size(),
                    level,
                    List.of("DIV.2"),
                    reply.isEmpty() ? Verdict.PASSED : Verdict.FAILED,
                    reply.isEmpty() ? Detail.NONE : detail));
        }
        return results(new Greeting("big", "1", List.of()), cases);
    }

    static Greeting inspectable(String name, String version) {
        return new Greeting(name, version, List.of("inspect"));
    }

    /** The second VM with some bugs, under this greeting. */
    static Implementation second(Greeting greeting, Bug... bugs) {
        return Kit.of(() -> {
            SecondVm vm = SecondVm.with(Set.of(bugs));
            InvocationHandler handler = (proxy, method, arguments) -> {
                try {
                    return switch (method.getName()) {
                        case "name" -> greeting.name();
                        case "version" -> greeting.version();
                        case "features" -> Set.copyOf(greeting.features());
                        default -> method.invoke(vm, arguments);
                    };
                } catch (InvocationTargetException thrown) {
                    throw thrown.getCause();
                }
            };
            return (RholangAdapter<?>) Proxy.newProxyInstance(
                    Samples.class.getClassLoader(), new Class<?>[] {RholangAdapter.class}, handler);
        });
    }

    /** A run of some Rholang cases, with its causes. */
    static Results played(List<Case> cases, Implementation vm) {
        Terms terms = new Terms("", true, List.of(), "vmtck", List.of("--", "./my-vm"));
        KnownFailures none = KnownFailures.none(new Traces(Kit.RHOLANG, cases));
        Plan plan = new Plan(Kit.RHOLANG, cases, Shard.WHOLE, false, none, terms);
        Supplier<Connection> adapter = () -> new LocalConnection(vm);
        Results results = plan.diagnosed(Kit.play(plan, adapter)).noted(plan.texts(Map.of()), Map.of());
        return Retracer.retraced(plan, results, adapter, () -> false);
    }

    static CaseResult result(String id, Level level, List<String> rules, Verdict verdict, Detail detail) {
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
                detail.program(),
                1_500,
                List.of());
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
