package org.vmtck.cli;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.TextFile;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.spec.Tools;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "disasm",
        description = "Print code as assembly text.",
        footer = {"  vmtck disasm arithmetic.bin", "  echo 1000070006000000 | vmtck disasm -"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class DisasmCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "Hex text or raw bytes, or - for stdin.")
    private Path file;

    @Mixin
    private MachineFlag machine = new MachineFlag();

    @Override
    public Integer call() {
        byte[] bytes = bytesOf(file);
        Location at = new Location(file.toString(), 0);
        Tools tools = machine.orThatOf(file).tools();
        if (file.toString().endsWith(tools.extensions().get(0))) {
            throw new BadInput(at, "is assembly already; give what asm makes of it");
        }
        if (bytes.length == 0) {
            throw new BadInput(at, "the file is empty");
        }
        println(tools.disassemble(fromHex(bytes, at).orElse(bytes), at).stripTrailing());
        return Exit.OK;
    }

    // Short raw code can pass for UTF-16, but hardly for a whole instruction's worth of hex digits in it.
    private static Optional<byte[]> fromHex(byte[] bytes, Location at) {
        Optional<String> hex = new Mistakes()
                .attempt(() -> TextFile.decode(at.file(), bytes).text().replaceAll("\\s++", ""))
                .filter(text -> text.matches("\\p{XDigit}{6,}+"));
        if (hex.isPresent() && hex.get().length() % 2 != 0) {
            throw new BadInput(at, "holds an odd count of hex digits; it may be cut short");
        }
        return hex.map(HexFormat.of()::parseHex);
    }
}
