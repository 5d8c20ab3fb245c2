package org.vmtck.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.Printable;
import org.vmtck.cli.flags.FilterFlags;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.play.wire.ProtocolSchema;
import org.vmtck.play.wire.Requests;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.Suite;
import org.vmtck.spec.suite.SuiteSchema;
import org.vmtck.spec.suite.Suites;
import org.vmtck.tools.report.ReportFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Write cases as plain JSON, the requests to replay them, and the JSON Schemas.",
        footer = {"  vmtck export exported", "  vmtck export exported --rule DIV.2 && ./my-vm < exported/requests.jsonl"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ExportCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "Where to write.")
    private Path folder;

    @Parameters(
            index = "1..*",
            paramLabel = "PATH",
            description = "Suite and feature files, or folders. Default: the built-in ones.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private MachineFlag machine = new MachineFlag();

    @Mixin
    private FilterFlags filters = new FilterFlags();

    @Override
    public Integer call() {
        Suite suite = Suites.load(paths, machine.choice());
        Machine chosen = suite.machine();
        List<Case> cases = filters.selection().of(suite);
        new ReportFolder(folder).claim(List.of("cases.json", "requests.jsonl"));
        Data.Fields document = Data.field("format", new Data.Int(1))
                .withAll(chosen.heading())
                .with("cases", Data.lazily(cases, Case::toData));
        OutputFiles.write(folder.resolve("cases.json"), out -> Json.writeRows(document, out));
        OutputFiles.write(folder.resolve("requests.jsonl"), out -> requests(chosen, cases, out));
        OutputFiles.write(
                folder.resolve(chosen.slug() + "-protocol.schema.json"),
                out -> Json.writeIndented(ProtocolSchema.of(chosen), out));
        OutputFiles.write(
                folder.resolve(chosen.slug() + "-suite.schema.json"),
                out -> Json.writeIndented(SuiteSchema.of(chosen), out));
        println("Wrote " + Printable.count(cases.size(), "case") + " to " + folder.resolve("cases.json")
                + ", with requests.jsonl and the schemas beside it");
        return Exit.OK;
    }

    private static void requests(Machine machine, List<Case> cases, OutputStream out) throws IOException {
        Requests requests = new Requests();
        Json.writeLine(requests.hello(machine), out);
        for (Case each : cases) {
            for (Data.Fields request : requests.of(each)) {
                Json.writeLine(request, out);
            }
        }
    }
}
