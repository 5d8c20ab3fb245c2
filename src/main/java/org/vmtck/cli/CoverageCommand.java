package org.vmtck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.Printable;
import org.vmtck.cli.flags.FilterFlags;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.cli.flags.ReferenceFlags;
import org.vmtck.spec.Case;
import org.vmtck.spec.OpcodeInfo;
import org.vmtck.spec.suite.Suite;
import org.vmtck.spec.suite.Suites;
import org.vmtck.tools.coverage.Coverage;
import org.vmtck.tools.coverage.Measurement;
import org.vmtck.tools.report.CoverageFiles;
import org.vmtck.tools.report.RunFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "coverage",
        description = "Measure what suites really test, against the opcode matrix and the rules.",
        footer = {"  vmtck coverage", "  vmtck coverage my-suites --fail-under 80"})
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
        Suite suite = Suites.load(paths, machine.choice());
        List<Case> cases = filters.selection().of(suite);
        OutputFiles.prepare(out);
        Coverage coverage = Measurement.of(suite.machine(), cases, reference.of(suite.machine()));
        CoverageFiles.write(coverage, out);
        print(coverage);
        if (100.0 * coverage.witnesses().size() < failUnder * coverage.cells().size()) {
            println("FAIL " + coverage.percent() + "% is under the " + failUnder + "% that --fail-under asks for");
            return Exit.FAILED;
        }
        return Exit.OK;
    }

    private void print(Coverage coverage) {
        println(String.format("%-24s %9s", "Category", "Cells"));
        coverage.machine().catalogue().opcodes().values().stream()
                .filter(OpcodeInfo::hasMeaning)
                .collect(Collectors.groupingBy(
                        OpcodeInfo::category,
                        LinkedHashMap::new,
                        Collectors.flatMapping(
                                opcode -> coverage.cellsOf(opcode.name()).stream(), Collectors.toList())))
                .forEach((category, cells) ->
                        println(String.format("%-24s %9s", category, CoverageFiles.share(coverage, cells))));
        if (!coverage.unsound().isEmpty()) {
            println("\nLeft out, for failing on the reference: "
                    + Printable.count(coverage.unsound().size(), "case"));
            coverage.unsound().stream().limit(UNSOUND_LISTED).forEach(id -> println("  " + id));
        }
        println("\n" + CoverageFiles.headline(coverage));
        println("Report: " + out.resolve(RunFiles.PAGE));
    }
}
