package org.vmtck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.TextFile;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.spec.Tools;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "asm",
        description = "Assemble text, and print the code in hex as the protocol sends it.",
        footer = {
            "  vmtck asm docs/examples/arithmetic.rasm",
            "  vmtck asm docs/examples/arithmetic.rasm --out arithmetic.bin"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class AsmCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "Assembly text, or - for stdin.")
    private Path file;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "FILE",
            description = "Write raw bytes to this file instead.")
    private @Nullable Path out;

    @Mixin
    private MachineFlag machine = new MachineFlag();

    @Override
    public Integer call() {
        TextFile source = TextFile.decode(file.toString(), bytesOf(file));
        Tools tools = machine.orThatOf(file).tools();
        byte[] code = tools.assemble(source, note -> terminal().err().println("note: " + note));
        if (out == null) {
            println(
                    tools.assemblesToText()
                            ? new String(code, UTF_8).strip()
                            : HexFormat.of().formatHex(code));
        } else {
            OutputFiles.write(out, stream -> stream.write(code));
        }
        return Exit.OK;
    }
}
