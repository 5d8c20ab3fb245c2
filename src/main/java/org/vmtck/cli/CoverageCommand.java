package org.vmtck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.Printable;
import org.vmtck.cli.flags.FilterFlags;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.cli.flags.ReferenceFlags;
import org.vmtck.play.Plan;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.ResultsFile;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;
import org.vmtck.spec.OpcodeInfo;
import org.vmtck.spec.suite.Choice;
import org.vmtck.spec.suite.Suite;
import org.vmtck.spec.suite.Suites;
import org.vmtck.tools.coverage.Coverage;
import org.vmtck.tools.coverage.Measurement;
import org.vmtck.tools.coverage.Scorecard;
import org.vmtck.tools.report.CoverageFiles;
import org.vmtck.tools.report.RunFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "coverage",
        description = "Measure what suites really test, against the opcode matrix and the rules.",
        footer = {
            "  vmtck coverage",
            "  vmtck coverage my-suites --fail-under 80",
            "  vmtck coverage --results reports/latest"
        })
final class CoverageCommand extends Subcommand {
    private static final int UNSOUND_LISTED = 10;

    @Parameters(paramLabel = "PATH", description = "Suite and feature files, or folders. Default: the built-in ones.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the reports go. Default: reports/latest/coverage.")
    private Path out = Path.of("reports", "latest", "coverage");

    @Option(names = "--fail-under", paramLabel = "PERCENT", description = "Exit 1 if less of the matrix is covered.")
    private double failUnder;

    @Option(
            names = "--results",
            paramLabel = "FILE",
            description =
                    "A run's results.json, or its folder. Shows which cells that VM passes, fails or does not claim.")
    private @Nullable Path results;

    @Mixin
    private MachineFlag machine = new MachineFlag();

    @Mixin
    private FilterFlags filters = new FilterFlags();

    @Mixin
    private ReferenceFlags reference = new ReferenceFlags();

    @Override
    public Integer call() {
        if (!(failUnder >= 0 && failUnder <= 100)) {
            throw new BadInput("--fail-under takes a percentage from 0 to 100");
        }
        Optional<Results> run =
                Optional.ofNullable(results).map(ResultsFile::read).map(Plan::diagnosedAsStored);
        Suite suite = run.map(this::suiteOf).orElseGet(() -> Suites.load(paths, machine.choice()));
        List<Case> cases = filters.selection().of(suite);
        OutputFiles.prepare(out);
        Coverage coverage = Measurement.inDepth(suite.machine(), cases, reference.of(suite.machine()), run);
        Optional<Scorecard> card = run.map(played -> Scorecard.of(coverage, played));
        CoverageFiles.write(coverage, card, out);
        print(coverage, card);
        if (100.0 * coverage.witnesses().size() < failUnder * coverage.cells().size()) {
            println("FAIL " + coverage.percent() + "% is under the " + failUnder + "% that --fail-under asks for");
            return Exit.FAILED;
        }
        return Exit.OK;
    }

    /** Unless paths are given, the suites are those that the run played. */
    private Suite suiteOf(Results run) {
        Location at = new Location(String.valueOf(results), 0);
        Choice asked = machine.choice();
        Machine named = asked.machine().orElseGet(() -> Machine.named(run.machine(), at));
        if (!named.name().equals(run.machine())
                || !asked.edition().orElse(run.edition()).equals(run.edition())) {
            throw new BadInput(at, "is a run for " + run.subject() + "; leave out --machine and --edition");
        }
        List<Path> played = run.terms().hasOwnSuites()
                ? run.cases().stream()
                        .map(CaseResult::file)
                        .distinct()
                        .map(Path::of)
                        .toList()
                : List.of();
        return Suites.load(
                paths.isEmpty() ? played : paths,
                Choice.of(run.edition().isEmpty() ? named : named.inEdition(run.edition(), at)));
    }

    private void print(Coverage coverage, Optional<Scorecard> card) {
        println(String.format("%-24s %9s", "Category", "Cells"));
        coverage.machine().catalogue().opcodes().values().stream()
                .filter(OpcodeInfo::hasMeaning)
                .collect(Collectors.groupingBy(
                        OpcodeInfo::category,
                        LinkedHashMap::new,
                        Collectors.flatMapping(
                                opcode -> coverage.cellsOf(opcode.name()).stream(), Collectors.toList())))
                .forEach((category, cells) ->
                        println(String.format("%-24s %9s", category, CoverageFiles.share(coverage, cells))
                                + card.map(vm -> "   " + CoverageFiles.grades(vm, cells))
                                        .orElse("")));
        if (!coverage.unsound().isEmpty()) {
            println("\nLeft out, for failing on the reference: "
                    + Printable.count(coverage.unsound().size(), "case"));
            coverage.unsound().stream().limit(UNSOUND_LISTED).forEach(id -> println("  " + id));
        }
        println("\n" + CoverageFiles.headline(coverage));
        card.ifPresent(vm -> println(CoverageFiles.headline(coverage, vm)));
        println("Report: " + out.resolve(RunFiles.PAGE));
    }
}
