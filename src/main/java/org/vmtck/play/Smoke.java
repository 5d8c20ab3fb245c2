package org.vmtck.play;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.vmtck.base.text.Resources;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.ChildConnection;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.Transcript;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Step;
import org.vmtck.spec.suite.SuiteReader;
import org.vmtck.spec.suite.Suites;

/** Checks an adapter's plumbing on a few cases so simple that hardly any VM gets them wrong. */
public final class Smoke {
    private static final int BURST = 200;

    private final Machine machine;
    private final Supplier<ChildConnection> adapter;
    private final Consumer<Check> checks;
    private boolean hasAnswered;

    /**
     * One thing that was tried.
     *
     * @param problem empty if it holds
     */
    public record Check(String what, String problem, Optional<CaseResult> result) {
        static Check of(String what, String problem) {
            return new Check(what, problem, Optional.empty());
        }
    }

    public Smoke(Machine machine, Supplier<ChildConnection> adapter, Consumer<Check> checks) {
        this.machine = machine;
        this.adapter = adapter;
        this.checks = checks;
    }

    /** Throws {@link AdapterUnusable} if the adapter cannot start or greet. Stops at the first breakdown. */
    public void run() {
        List<Case> cases = machine.hasAReference()
                ? SuiteReader.read(Resources.read("machines/" + machine.name() + "/smoke.yaml"), machine)
                        .cases()
                : Suites.builtIn(machine).cases().stream().limit(1).toList();
        try (ChildConnection connection = adapter.get()) {
            Greeting greeting = connection.greeting();
            checks.accept(Check.of("starts and greets as " + greeting.title(), ""));
            checks.accept(Check.of(
                    "declares known features " + greeting.features(),
                    machine.protocol().unknownFeatures(greeting).collect(joining("\n"))));
            Judge judge = new Judge(machine, greeting);
            Case first = cases.get(0);
            boolean sound = cases.stream().allMatch(each -> tries(each.name(), List.of(each), connection, judge))
                    && tries(
                            "ignores a field that it does not know",
                            List.of(withUnknownField(first)),
                            connection,
                            judge)
                    && tries(
                            "answers requests that are sent ahead",
                            Collections.nCopies(BURST, first),
                            connection,
                            judge);
            if (sound) {
                checks.accept(
                        Check.of(
                                "serves at least one case",
                                hasAnswered
                                        ? ""
                                        : "it answered unsupported to all; read the command from the field \"do\", and answer begin with its id alone"));
                checks.accept(Check.of(
                        "exits at the end of its input",
                        connection.exitsAtEndOfInput() ? "" : "it kept running; exit when stdin ends"));
            }
        }
    }

    /** Answers whether the connection is still of use. */
    private boolean tries(String what, List<Case> cases, Connection connection, Judge judge) {
        cases.forEach(connection::send);
        Check check = Check.of(what, "");
        for (Case each : cases) {
            Transcript transcript = connection.receive();
            CaseResult result = judge.judge(each, transcript);
            hasAnswered |= result.verdict() != Verdict.UNSUPPORTED;
            if (result.verdict() == Verdict.UNSUPPORTED) {
                check = Check.of(what + " (answered unsupported)", "");
            } else if (result.verdict().isFailure()) {
                check = new Check(what, result.detail().message(), Optional.of(result));
            }
            if (transcript.breakdown().isPresent()) {
                checks.accept(check);
                return false;
            }
        }
        checks.accept(check);
        return true;
    }

    private static Case withUnknownField(Case plain) {
        return plain.withSteps(plain.steps().stream()
                .map(step -> new Step(
                        step.command(), step.arguments().with("added-later", true), step.expect(), step.line()))
                .toList());
    }
}
