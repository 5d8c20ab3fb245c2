package org.vmtck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Printable;
import org.vmtck.cli.flags.EditionFlag;
import org.vmtck.play.Plan;
import org.vmtck.play.results.Change;
import org.vmtck.play.results.Comparison;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.ResultsFile;
import org.vmtck.tools.report.ComparisonReport;
import org.vmtck.tools.report.ReportFolder;
import org.vmtck.tools.report.RunFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Put results side by side, differences first. For two versions of one VM, give the older first.",
        footer = {
            "  vmtck compare old/results.json new/results.json --fail-on-new",
            "  vmtck compare rust python java --out site"
        })
final class CompareCommand extends Subcommand {
    @Parameters(arity = "2..*", paramLabel = "RESULTS", description = "Files named results.json, or their folders.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the page goes. Default: reports/latest/compare.")
    private Path out = RunFiles.DEFAULT_FOLDER.resolve("compare");

    @Option(
            names = "--fail-on-new",
            description =
                    "Take the results for versions of one VM, and exit 1 if a later one has a new cause, or one that got worse.")
    private boolean failOnNew;

    @Mixin
    private EditionFlag edition = new EditionFlag();

    @Override
    public Integer call() {
        List<Results> sides = edition.checked(ResultsFile.readAll(files)).stream()
                .map(Plan::diagnosedAsStored)
                .toList();
        List<String> names = files.stream().map(Path::toString).toList();
        for (int i = 1; i < sides.size(); i++) {
            if (!sides.get(i).machine().equals(sides.get(0).machine())) {
                throw new BadInput(
                        new Location(names.get(i), 0),
                        "is for the machine " + sides.get(i).machine() + ", not "
                                + sides.get(0).machine() + "; compare results of one machine");
            }
        }
        new ReportFolder(out).claim(List.of(RunFiles.PAGE));
        Comparison comparison = Comparison.of(sides, failOnNew);
        ComparisonReport report = new ComparisonReport(comparison, names);
        report.write(out);
        report.lines().forEach(this::println);
        pointToThePage(out);
        return failOnNew ? judge(comparison.changes(), names) : Exit.OK;
    }

    private int judge(List<Change> changes, List<String> names) {
        for (Change change : changes) {
            if (change.shared() == 0) {
                throw new BadInput(
                        new Location(names.get(change.later()), 0),
                        "shares no played case with " + names.get(change.later() - 1)
                                + ", so --fail-on-new has nothing to go by; run the same selection on both");
            }
        }
        long regressions = changes.stream()
                .flatMap(change -> change.items().stream())
                .filter(Change.Item::isRegression)
                .count();
        println(
                regressions == 0
                        ? "PASS no cause that fails a run is new"
                        : "FAIL " + Printable.count(regressions, "cause") + (regressions == 1 ? " is" : " are")
                                + " new or worse");
        return regressions == 0 ? Exit.OK : Exit.FAILED;
    }
}
