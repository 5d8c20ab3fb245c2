package org.vmtck.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.TextFile;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.known.KnownFailures;
import org.vmtck.play.wire.ChildConnection;
import org.vmtck.play.wire.Timeouts;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.Choice;
import org.vmtck.spec.suite.Selection;
import org.vmtck.spec.suite.Suite;
import org.vmtck.spec.suite.Suites;
import org.vmtck.tools.fuzz.Aim;
import org.vmtck.tools.fuzz.Finding;
import org.vmtck.tools.fuzz.Fuzzer;
import org.vmtck.tools.report.FindingFiles;
import org.vmtck.tools.report.RunFiles;
import org.vmtck.tools.report.Style;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fuzz",
        customSynopsis = "vmtck fuzz [OPTIONS] [FINDINGS...] [-- COMMAND...]",
        description = "Compare an implementation with the reference on generated cases.",
        footer = {
            "  vmtck fuzz -- ./my-vm",
            "  vmtck fuzz --seed 7 --seconds 60 --known-failures known.txt -- ./my-vm",
            "  vmtck fuzz --against ./my-old-vm -- ./my-vm"
        })
final class FuzzCommand extends Subcommand {
    private static final long DEFAULT_CASES = 20_000;
    private static final int FINDINGS_IN_FULL = 10;

    @Parameters(
            paramLabel = "FINDINGS",
            description = "Files or folders of earlier findings, to merge with the new ones.")
    private List<Path> earlier = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same cases. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--cases",
            paramLabel = "N",
            description = "Stop after so many. Default: 20000, unless --seconds is given.")
    private @Nullable Long cases;

    @Option(names = "--seconds", paramLabel = "N", description = "End within so long, shrinking included.")
    private @Nullable Double seconds;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many threads generate cases, and copies of the adapter play them. Default: 1.")
    private int jobs = 1;

    @Option(names = "--strict", description = "Let differences in conventions count too.")
    private boolean strict;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Findings go into DIR/findings. Default: reports/latest.")
    private Path out = RunFiles.DEFAULT_FOLDER;

    @Option(
            names = "--known-failures",
            paramLabel = "FILE",
            description = "The same list as for 'run'. Report only what it does not explain.")
    private @Nullable Path knownFailures;

    @Option(
            names = "--rule",
            paramLabel = "ID",
            split = ",",
            description = "Only cases that depend on this rule, family or glob.")
    private List<String> rules = new ArrayList<>();

    @Option(names = "--opcode", paramLabel = "NAME", split = ",", description = "Only cases that run this opcode.")
    private List<String> opcodes = new ArrayList<>();

    @Option(
            names = "--against",
            paramLabel = "COMMAND",
            description = "A second adapter, as one shell command. Report where the two differ.")
    private @Nullable String against;

    @Mixin
    private MachineFlag machine = new MachineFlag();

    @Mixin
    private AdapterFlags adapter = new AdapterFlags();

    private @Nullable Suite builtIn;

    @Override
    public Integer call() {
        try (AdapterFlags closing = adapter) {
            return call(closing.asking(machine.choice(), adapterCommand()));
        }
    }

    private int call(Choice choice) {
        Suite given = earlier.isEmpty() ? new Suite(choice.orDefault(), List.of()) : Suites.load(earlier, choice);
        Machine chosen = given.machine();
        chosen.requireAReference("fuzz against");
        Fuzzer fuzzer = new Fuzzer(chosen, plan(given));
        Fuzzer.Adapters connect = new Fuzzer.Adapters(
                adapter.connector(chosen, adapterCommand()),
                Optional.ofNullable(against)
                        .map(command -> limits -> new ChildConnection(List.of("sh", "-c", command), chosen, limits)));
        Timeouts timeouts = adapter.timeouts();
        adapter.close(); // the copy that told its edition waits longer for a reply than the fuzzer does
        FindingFiles files = new FindingFiles(chosen, out.resolve("findings"));
        if (adapter.childCommand(chosen, adapterCommand()).isEmpty() && against == null) {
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
                    outcome.findings(),
                    chosen.command(
                            "fuzz --seed " + seed + (jobs > 1 ? " --jobs " + jobs : "") + (strict ? " --strict" : "")));
            for (int i = 0; i < written.size(); i++) {
                print(files, outcome.findings().get(i), written.get(i), i < FINDINGS_IN_FULL);
            }
            summarise(outcome, chosen, Duration.ofNanos(System.nanoTime() - start));
            return outcome.findings().isEmpty() && outcome.cutShort().isEmpty() ? Exit.OK : Exit.FAILED;
        });
    }

    private Fuzzer.Plan plan(Suite given) {
        if ((cases != null && cases < (earlier.isEmpty() ? 1 : 0)) || (seconds != null && !(seconds > 0))) {
            throw new BadInput("--cases and --seconds must be more than 0");
        }
        long most = cases != null ? cases : seconds != null ? Long.MAX_VALUE : DEFAULT_CASES;
        Selection aim = new Selection(List.of(), rules, opcodes, List.of(), List.of(), List.of());
        return new Fuzzer.Plan(
                seed,
                AdapterFlags.checkedJobs(jobs),
                most,
                Timeouts.seconds(seconds != null ? seconds : Integer.MAX_VALUE),
                strict,
                new Aim(aim.rulesOf(given.machine()), aim.opcodesOf(given.machine())),
                known(given.machine()),
                given.cases(),
                () -> builtIn(given.machine()));
    }

    private KnownFailures known(Machine chosen) {
        if (knownFailures == null) {
            return KnownFailures.none(new Traces(chosen, List.of()));
        }
        Suite suite = builtIn(chosen);
        return KnownFailures.read(TextFile.read(knownFailures), suite, new Traces(suite));
    }

    private Suite builtIn(Machine chosen) {
        builtIn = builtIn == null ? Suites.builtIn(chosen) : builtIn;
        return builtIn;
    }

    private void print(FindingFiles files, Finding finding, Path file, boolean inFull) {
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
            println((files.account(finding) + "\nrerun:    " + terminal().command("run", words)).indent(4));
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
        chosen.protocol().unknownFeatures(outcome.adapter()).forEach(note -> println("  " + note));
        if (outcome.known() > 0) {
            println("  " + Printable.count(outcome.known(), "failure") + " put down to the known ones");
        }
        if (outcome.passedOver() > 0) {
            println("  " + Printable.count(outcome.passedOver(), "case")
                    + " not played, for being like one that is known to bring the adapter down");
        }
        if (!outcome.cutShort().isEmpty()) {
            println("  cut short: " + outcome.cutShort());
        }
        Style style = terminal().style();
        String verdict = outcome.findings().isEmpty()
                ? knownFailures == null ? "no difference" : "nothing new"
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
