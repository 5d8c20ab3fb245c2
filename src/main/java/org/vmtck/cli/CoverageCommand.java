package org.vmtck.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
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
import org.vmtck.tools.document.Document;
import org.vmtck.tools.document.DocumentCoverage;
import org.vmtck.tools.document.Ledger;
import org.vmtck.tools.document.Recognition;
import org.vmtck.tools.report.CoverageFiles;
import org.vmtck.tools.report.DocumentReport;
import org.vmtck.tools.report.ReportFolder;
import org.vmtck.tools.report.RunFiles;
import org.vmtck.tools.report.StatementMarks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "coverage",
        description = "Measure what suites really test, against the opcode matrix, the rules or a document.",
        footer = {
            "  vmtck coverage",
            "  vmtck coverage my-suites --fail-under 80",
            "  vmtck coverage --results reports/latest",
            "  vmtck coverage --document vm.md --fail-under 100"
        })
final class CoverageCommand extends Subcommand {
    private static final List<String> FILES = List.of(RunFiles.PAGE, "coverage.json", "coverage.md", "statements.yaml");
    private static final int UNSOUND_LISTED = 10;

    @Parameters(paramLabel = "PATH", description = "Suite and feature files, or folders. Default: the built-in ones.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the reports go. Default: reports/latest/coverage.")
    private Path out = RunFiles.DEFAULT_FOLDER.resolve("coverage");

    @Option(
            names = "--fail-under",
            paramLabel = "PERCENT",
            description = "Exit 1 if less of the matrix, or of the document, is covered.")
    private double failUnder;

    @Option(
            names = "--results",
            paramLabel = "FILE",
            description =
                    "A run's results.json, or its folder. Shows which cells that VM passes, fails or does not claim.")
    private @Nullable Path results;

    @Option(
            names = "--document",
            paramLabel = "FILE",
            description =
                    "Your copy of a machine's document. Shows its statements with their rules, and what has changed, instead of the matrix.")
    private @Nullable Path document;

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
        return document == null ? ofTheMatrix(run) : ofTheDocument(Document.read(document), run);
    }

    private int ofTheMatrix(Optional<Results> run) {
        Suite suite = run.map(this::suiteOf).orElseGet(() -> Suites.load(paths, machine.choice()));
        List<Case> cases = filters.selection().of(suite);
        new ReportFolder(out).claim(FILES);
        Coverage coverage = Measurement.inDepth(suite.machine(), cases, reference.of(suite.machine()), run);
        Optional<Scorecard> card = run.map(played -> Scorecard.of(coverage, played));
        CoverageFiles.write(coverage, card, out);
        print(coverage, card);
        return ending(coverage.witnesses().size(), coverage.cells().size(), coverage.percent());
    }

    private int ofTheDocument(Document text, Optional<Results> run) {
        if (run.isPresent() && !(paths.isEmpty() && filters.selection().isEverything())) {
            throw new BadInput("a document shows all the cases of --results; leave out the paths and filters");
        }
        Optional<Suite> own = paths.isEmpty() ? Optional.empty() : Optional.of(Suites.load(paths, machine.choice()));
        Recognition recognition = new Recognition(text);
        Ledger ledger = recognition.ledger(run.map(this::machineOf)
                .or(() -> own.map(Suite::machine))
                .map(Choice::of)
                .orElseGet(machine::choice));
        Machine found = ledger.machine();
        DocumentCoverage coverage = DocumentCoverage.of(ledger, text);
        StatementMarks marks = run.map(played -> StatementMarks.of(found.catalogue(), played))
                .orElseGet(() -> StatementMarks.of(
                        found.catalogue(), filters.selection().of(own.orElseGet(() -> Suites.builtIn(found)))));
        new ReportFolder(out).claim(FILES);
        DocumentReport.write(coverage, marks, out);
        println(DocumentReport.console(coverage, marks));
        recognition
                .nearerThan(ledger)
                .ifPresent(other -> println("The text is nearer to the document of " + other.title() + "."));
        return ending(coverage.accountedFor(), coverage.total(), coverage.percent());
    }

    private int ending(int covered, int all, BigDecimal percent) {
        pointToThePage(out);
        if (100.0 * covered < failUnder * all) {
            println("FAIL " + percent + "% is under the " + failUnder + "% that --fail-under asks for");
            return Exit.FAILED;
        }
        return Exit.OK;
    }

    private Machine machineOf(Results run) {
        Location at = new Location(String.valueOf(results), 0);
        Choice asked = machine.choice();
        Machine named = asked.machine().orElseGet(() -> Machine.named(run.machine(), at));
        if (!named.name().equals(run.machine())
                || !asked.edition().orElse(run.edition()).equals(run.edition())) {
            throw new BadInput(at, "is a run for " + run.subject() + "; leave out --machine and --edition");
        }
        return run.edition().isEmpty() ? named : named.inEdition(run.edition(), at);
    }

    /** Unless paths are given, the suites are those that the run played. */
    private Suite suiteOf(Results run) {
        List<Path> played = run.terms().hasOwnSuites()
                ? run.cases().stream()
                        .map(CaseResult::file)
                        .distinct()
                        .map(Path::of)
                        .toList()
                : List.of();
        return Suites.load(paths.isEmpty() ? played : paths, Choice.of(machineOf(run)));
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
    }
}
