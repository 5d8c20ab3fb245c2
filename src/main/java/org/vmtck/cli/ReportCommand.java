package org.vmtck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vmtck.cli.flags.EditionFlag;
import org.vmtck.play.Plan;
import org.vmtck.play.Retracer;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.results.Merge;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.ResultsFile;
import org.vmtck.tools.report.ConsoleReport;
import org.vmtck.tools.report.RunFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Merge shards, and write the files of one whole run. Exits as that run would.",
        footer = {"  vmtck report shard-1 shard-2 shard-3 --out merged", "  vmtck report old/results.json"})
final class ReportCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "RESULTS", description = "Files named results.json, or their folders.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the reports go. Default: reports/latest.")
    private Path out = RunFiles.DEFAULT_FOLDER;

    @Option(
            names = {"-v", "--verbose"},
            description = "Print every failure in full.")
    private boolean verbose;

    @Mixin
    private EditionFlag edition = new EditionFlag();

    @Override
    public Integer call() {
        List<Results> shards = edition.checked(ResultsFile.readAll(files));
        Results merged = Merge.of(shards, files.stream().map(Path::toString).toList());
        Results whole = merged.causes().all().isEmpty()
                ? Retracer.trimmed(Plan.diagnosed(
                        merged, () -> Traces.of(merged, shards.get(0).shard())))
                : merged;
        RunFiles.claim(out);
        writeReports(whole, out);
        new ConsoleReport(whole, terminal().out(), terminal().style(), verbose).print();
        pointToThePage(out);
        return whole.conforms() ? Exit.OK : Exit.FAILED;
    }
}
