package org.vmtck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.cli.flags.EditionFlag;
import org.vmtck.play.results.Comparison;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.ResultsFile;
import org.vmtck.tools.report.ComparisonReport;
import org.vmtck.tools.report.RunFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Put results side by side, differences first. For two versions of one VM, give the older first.",
        footer = {"  vmtck compare old/results.json new/results.json", "  vmtck compare rust python java --out site"})
final class CompareCommand extends Subcommand {
    @Parameters(arity = "2..*", paramLabel = "RESULTS", description = "Files named results.json, or their folders.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the page goes. Default: reports/latest/compare.")
    private Path out = Path.of("reports", "latest", "compare");

    @Mixin
    private EditionFlag edition = new EditionFlag();

    @Override
    public Integer call() {
        List<Results> sides = edition.checked(ResultsFile.readAll(files));
        List<String> names = files.stream().map(Path::toString).toList();
        for (int i = 1; i < sides.size(); i++) {
            if (!sides.get(i).machine().equals(sides.get(0).machine())) {
                throw new BadInput(
                        new Location(names.get(i), 0),
                        "is for the machine " + sides.get(i).machine() + ", not "
                                + sides.get(0).machine() + "; compare results of one machine");
            }
        }
        OutputFiles.prepare(out);
        Comparison comparison = Comparison.of(sides);
        ComparisonReport.write(comparison, names, out);
        ComparisonReport.print(comparison, names, this::println);
        println("Report: " + out.resolve(RunFiles.PAGE));
        return Exit.OK;
    }
}
