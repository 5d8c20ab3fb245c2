package org.vmtck.junit;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.vmtck.base.text.Printable;
import org.vmtck.play.Judge;
import org.vmtck.play.Plan;
import org.vmtck.play.Player;
import org.vmtck.play.Restarts;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.KnownLine;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.Connection;
import org.vmtck.spec.Case;
import org.vmtck.tools.report.Summary;

/** Cases as JUnit's dynamic tests. Each is played when its test runs. */
public final class CaseTests {
    private final Plan plan;
    private final Player player;
    private final Judge judge;
    private final Map<String, CaseResult> played = new HashMap<>();

    public CaseTests(Plan plan, Supplier<Connection> adapter) {
        this.plan = plan;
        this.player = new Player(adapter, new Restarts(plan.known()));
        this.judge = new Judge(plan.machine(), player.greeting());
    }

    public Stream<DynamicNode> tests() {
        List<Case> cases = plan.cases();
        Map<String, List<Case>> files = cases.stream()
                .collect(Collectors.groupingBy(each -> each.at().file(), LinkedHashMap::new, Collectors.toList()));
        Stream<DynamicNode> containers = files.entrySet().stream()
                .map(file -> DynamicContainer.dynamicContainer(
                        file.getKey(),
                        file.getValue().stream()
                                .map(each -> DynamicTest.dynamicTest(Printable.line(each.name()), () -> check(each)))));
        Stream<DynamicNode> staleness = plan.known().isEmpty()
                ? Stream.empty()
                : Stream.of(DynamicTest.dynamicTest("no known failure is stale", this::checkStaleness));
        return Stream.concat(containers, staleness).onClose(player::close);
    }

    private synchronized void check(Case each) {
        CaseResult result =
                plan.known().mark(each, plan.skip(each, judge).orElseGet(() -> judge.judge(each, player.play(each))));
        played.put(each.id(), result);
        if (result.verdict() == Verdict.PASSED) {
            return;
        }
        String rules = plan.machine()
                .catalogue()
                .known(each.rules())
                .map(rule -> rule.id() + " " + rule.text() + "\n")
                .collect(joining());
        String report = Printable.line(each.at() + ": " + each.name()) + "\n" + rules + Summary.failure(result);
        if (result.failsRun(plan.strict())) {
            Assertions.fail(report);
        }
        Assumptions.assumeTrue(
                false, result.excuse(plan.strict()).map(excuse -> excuse + ": ").orElse("") + report);
    }

    /** A build may run just some of the tests, and the rest then tell nothing. */
    private synchronized void checkStaleness() {
        List<CaseResult> all = plan.cases().stream()
                .map(each -> played.getOrDefault(each.id(), CaseResult.of(each, Verdict.NOT_RUN, Detail.NONE)))
                .toList();
        Map<KnownLine, String> problems =
                plan.diagnosed(plan.results(player.greeting(), all, "")).listProblems();
        if (!problems.isEmpty()) {
            Assertions.fail(problems.entrySet().stream()
                    .map(line -> Printable.line(line.getKey().at() + ": " + line.getValue()))
                    .collect(joining("\n")));
        }
    }
}
