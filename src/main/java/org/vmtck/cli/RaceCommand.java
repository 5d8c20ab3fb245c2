package org.vmtck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Printable;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.play.Plan;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Cause;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.AdapterUnusable;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.Timeouts;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Workload;
import org.vmtck.tools.race.Racer;
import org.vmtck.tools.report.RunFiles;
import org.vmtck.tools.report.Style;
import org.vmtck.tools.report.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "race",
        customSynopsis = "vmtck race [OPTIONS] [-- COMMAND...]",
        description = "Look for races between processes that an implementation runs at the same time.",
        footer = {
            "  vmtck race -- ./my-vm",
            "  vmtck race --seconds 60 --adapter com.example.MyStore --classpath my.jar"
        })
final class RaceCommand extends Subcommand {
    @Option(names = "--seconds", paramLabel = "N", description = "How long to look. Default: 5.")
    private double seconds = 5;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the reports go. Default: reports/latest.")
    private Path out = RunFiles.DEFAULT_FOLDER;

    @Mixin
    private MachineFlag machine = new MachineFlag();

    @Mixin
    private AdapterFlags adapter = new AdapterFlags();

    @Override
    public Integer call() {
        Machine chosen = machine.orDefault();
        if (chosen.workloads().isEmpty()) {
            throw new BadInput("race has nothing to test on " + chosen.name()
                    + ", whose protocol has no command that runs processes in parallel");
        }
        if (!(seconds > 0)) {
            throw new BadInput("--seconds must be more than 0");
        }
        Optional<List<String>> child = adapter.childCommand(chosen, adapterCommand());
        RunFiles.claim(out);
        try (Connection connection = connect(chosen, child)) {
            Racer racer = new Racer(chosen, connection);
            return Interruption.guard(racer::interrupt, terminal(), () -> {
                Racer.Outcome outcome = racer.run(Timeouts.seconds(seconds));
                Results results = write(chosen, connection.greeting(), outcome, connection.stderr());
                print(outcome, results, child.isPresent() && adapterCommand().isEmpty());
                return results.conforms() ? Exit.OK : Exit.FAILED;
            });
        } catch (AdapterUnusable unusable) {
            List<CaseResult> cases = chosen.workloads().stream()
                    .map(workload -> Racer.notRun(workload, "the adapter could not start or greet"))
                    .toList();
            write(chosen, Greeting.NONE, new Racer.Outcome(cases, 0, 0), "");
            throw unusable;
        }
    }

    private Connection connect(Machine chosen, Optional<List<String>> child) {
        if (child.isEmpty() || !adapterCommand().isEmpty()) {
            return adapter.connect(chosen, adapterCommand()).get();
        }
        List<String> java = new ArrayList<>(child.get());
        java.add(1, "-D" + Workload.UNLOCKED + "=true");
        return adapter.start(java, chosen, adapter.timeouts());
    }

    private Results write(Machine chosen, Greeting greeting, Racer.Outcome outcome, String stderr) {
        String scope = "race, " + Printable.count(outcome.rounds(), "round")
                + (outcome.setback().isEmpty() ? ", which is no proof" : "");
        List<Cause> causes = outcome.cases().stream()
                .filter(each -> each.verdict() != Verdict.PASSED)
                .map(each -> new Cause(each.verdict().isFailure() ? each.rules() : List.of(), List.of(each.id())))
                .toList();
        Results results = Plan.ofARace(chosen, scope, terminal().launcher(), adapter.words(adapterCommand()))
                .results(greeting, outcome.cases(), stderr)
                .withCauses(new Results.Causes(causes, false, Map.of()));
        writeReports(results, out);
        return results;
    }

    private void print(Racer.Outcome outcome, Results results, boolean isJava) {
        for (CaseResult failed : results.unexcused()) {
            results.catalogue().known(failed.rules()).forEach(rule -> println(rule.id() + " " + rule.text()));
            println("  in round " + outcome.rounds() + ", where " + failed.name());
            println(Summary.failure(failed).indent(4));
            if (isJava) {
                println("A class that is only a store is called from several threads here, with no lock around it.");
            }
        }
        if (outcome.setback().isEmpty()) {
            println(outcome.rounds() + " rounds; in " + outcome.overlapped()
                    + " of them the answers show that processes ran at the same time");
        }
        Style style = terminal().style();
        String title = Printable.line(results.adapter().title());
        terminal()
                .out()
                .println(outcome.setback()
                        .map(each -> style.bad("FAIL") + " " + title + " " + verdict(each))
                        .orElse(style.good("PASS") + " no race was seen in " + title
                                + ", which does not prove that it has none"));
        pointToThePage(out);
    }

    private static String verdict(CaseResult setback) {
        return switch (setback.verdict()) {
            case NOT_RUN, UNSUPPORTED ->
                "has no verdict, since " + Printable.line(setback.detail().message());
            default -> "breaks " + String.join(", ", setback.rules());
        };
    }
}
