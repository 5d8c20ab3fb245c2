package org.vmtck.junit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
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
import org.vmtck.play.KnownFailures;
import org.vmtck.play.Player;
import org.vmtck.play.Restarts;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.KnownLine;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Shard;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.Connection;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;
import org.vmtck.tools.report.Summary;

/** Cases as JUnit's dynamic tests. Each is played when its test runs. */
public final class CaseTests {
    private final Machine machine;
    private final Player player;
    private final Judge judge;
    private final KnownFailures known;
    private final boolean strict;
    private final List<CaseResult> played = new ArrayList<>();

    public CaseTests(Machine machine, Supplier<Connection> adapter, KnownFailures known, boolean strict) {
        this.machine = machine;
        this.player = new Player(adapter, new Restarts());
        this.judge = new Judge(machine, player.greeting());
        this.known = known;
        this.strict = strict;
    }

    public Stream<DynamicNode> of(List<Case> cases) {
        Map<String, List<Case>> files = cases.stream()
                .collect(Collectors.groupingBy(each -> each.at().file(), LinkedHashMap::new, Collectors.toList()));
        Stream<DynamicNode> containers = files.entrySet().stream()
                .map(file -> DynamicContainer.dynamicContainer(
                        file.getKey(),
                        file.getValue().stream()
                                .map(each -> DynamicTest.dynamicTest(Printable.line(each.name()), () -> check(each)))));
        Stream<DynamicNode> staleness = known.lines().isEmpty()
                ? Stream.empty()
                : Stream.of(DynamicTest.dynamicTest("no known failure is stale", this::checkStaleness));
        return Stream.concat(containers, staleness).onClose(player::close);
    }

    private synchronized void check(Case each) {
        CaseResult result = known.mark(judge.skip(each).orElseGet(() -> judge.judge(each, player.play(each))));
        played.add(result);
        if (result.verdict() == Verdict.PASSED) {
            return;
        }
        String rules = machine.catalogue()
                .known(each.rules())
                .map(rule -> rule.id() + " " + rule.text() + "\n")
                .collect(joining());
        String report = Printable.line(each.at() + ": " + each.name()) + "\n" + rules + Summary.failure(result);
        if (result.failsRun(strict)) {
            Assertions.fail(report);
        }
        Assumptions.assumeTrue(
                false, result.excuse(strict).map(excuse -> excuse + ": ").orElse("") + report);
    }

    private synchronized void checkStaleness() {
        List<KnownLine> stale = new Results(
                        machine.name(),
                        player.greeting(),
                        strict,
                        Shard.WHOLE,
                        machine.catalogue(),
                        known.lines(),
                        played,
                        "")
                .staleLines();
        if (!stale.isEmpty()) {
            Assertions.fail(stale.stream()
                    .map(line -> Printable.line(line.at() + ": " + line.whyStale()))
                    .collect(joining("\n")));
        }
    }
}
