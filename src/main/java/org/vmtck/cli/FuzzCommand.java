package org.vmtck.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Printable;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.Timeouts;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.Choice;
import org.vmtck.tools.fuzz.Finding;
import org.vmtck.tools.fuzz.Fuzzer;
import org.vmtck.tools.report.FindingFiles;
import org.vmtck.tools.report.Style;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fuzz",
        customSynopsis = "vmtck fuzz [OPTIONS] [-- COMMAND...]",
        description = "Compare an implementation with the reference on generated cases.",
        footer = {"  vmtck fuzz -- ./my-vm", "  vmtck fuzz --seed 7 --seconds 60 --strict -- ./my-vm"})
final class FuzzCommand extends Subcommand {
    private static final long DEFAULT_CASES = 20_000;
    private static final int FINDINGS_IN_FULL = 10;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same cases. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--cases",
            paramLabel = "N",
            description = "Stop after so many. Default: 20000, unless --seconds is given.")
    private @Nullable Long cases;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "Stop after so long, and then shrink the failures in hand.")
    private @Nullable Double seconds;

    @Option(names = "--strict", description = "Let differences in conventions count too.")
    private boolean strict;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Findings go into DIR/findings. Default: reports/latest.")
    private Path out = Path.of("reports", "latest");

    @Mixin
    private MachineFlag machine = new MachineFlag();

    @Mixin
    private AdapterFlags adapter = new AdapterFlags();

    @Override
    public Integer call() {
        try (AdapterFlags closing = adapter) {
            return call(closing.asking(machine.choice(), adapterCommand()));
        }
    }

    private int call(Choice choice) {
        Machine chosen = choice.orDefault();
        Fuzzer fuzzer = new Fuzzer(chosen, plan());
        Function<Timeouts, Connection> connect = adapter.connector(chosen, adapterCommand());
        Timeouts timeouts = adapter.timeouts();
        FindingFiles files = new FindingFiles(chosen, out.resolve("findings"));
        if (adapter.childCommand(chosen, adapterCommand()).isEmpty()) {
            println("No adapter is given after --, so the reference is compared with itself.");
            terminal().out().flush();
        }
        Progress progress = new Progress(terminal());
        long start = System.nanoTime();
        return Interruption.guard(fuzzer::interrupt, terminal(), () -> {
            Fuzzer.Outcome outcome = fuzzer.run(
                    connect,
                    timeouts,
                    (played, found) -> progress.show(() -> played + " cases, " + Printable.count(found, "finding")));
            progress.clear();
            List<Path> written = files.write(
                    outcome.findings(), chosen.command("fuzz --seed " + seed + (strict ? " --strict" : "")));
            for (int i = 0; i < written.size(); i++) {
                print(outcome.findings().get(i), written.get(i), i < FINDINGS_IN_FULL);
            }
            summarise(outcome, chosen, Duration.ofNanos(System.nanoTime() - start));
            return outcome.findings().isEmpty() && outcome.cutShort().isEmpty() ? Exit.OK : Exit.FAILED;
        });
    }

    private Fuzzer.Plan plan() {
        if ((cases != null && cases < 1) || (seconds != null && !(seconds > 0))) {
            throw new BadInput("--cases and --seconds must be more than 0");
        }
        long most = cases != null ? cases : seconds != null ? Long.MAX_VALUE : DEFAULT_CASES;
        return new Fuzzer.Plan(seed, most, Timeouts.seconds(seconds != null ? seconds : Integer.MAX_VALUE), strict);
    }

    private void print(Finding finding, Path file, boolean inFull) {
        terminal()
                .out()
                .println(terminal()
                        .style()
                        .bold(Printable.line(file + ": " + finding.smallest().name())));
        if (inFull) {
            List<String> words = new ArrayList<>(List.of(file.toString()));
            if (!finding.smallest().rules().isEmpty()) {
                words.add("--strict");
            }
            words.addAll(adapter.words(adapterCommand()));
            println((FindingFiles.account(finding) + "\nrerun:    " + terminal().command("run", words)).indent(4));
        }
    }

    private void summarise(Fuzzer.Outcome outcome, Machine chosen, Duration took) {
        println(String.format(
                "%s from seed %d in %.1f s, which ran in %d of %d coverage cells",
                Printable.count(outcome.cases(), "case"),
                seed,
                took.toMillis() / 1000.0,
                outcome.cellsHit(),
                chosen.cells().size()));
        if (outcome.passedOver() > 0) {
            println("  " + Printable.count(outcome.passedOver(), "case")
                    + " not played, for being like one that keeps bringing the adapter down");
        }
        if (!outcome.cutShort().isEmpty()) {
            println("  cut short: " + outcome.cutShort());
        }
        Style style = terminal().style();
        String verdict = outcome.findings().isEmpty()
                ? "no difference"
                : Printable.count(outcome.findings().size(), "finding");
        terminal()
                .out()
                .println((outcome.findings().isEmpty() && outcome.cutShort().isEmpty()
                                ? style.good("PASS")
                                : style.bad("FAIL"))
                        + " " + verdict + " in "
                        + Printable.line(outcome.adapter().title())
                        + (strict ? "" : " (conventions count only under --strict)"));
    }
}
