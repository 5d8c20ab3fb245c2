package org.vmtck.cli;

import java.nio.file.Path;
import org.vmtck.spec.Machine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "exec",
        description = "Run one program on the reference and print its result. A fault exits 1.",
        footer = {"  vmtck exec docs/examples/arithmetic.rasm", "  vmtck exec --trace docs/examples/greeter.rasm"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ExecCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The program.")
    private Path file;

    @Option(names = "--trace", description = "Print each instruction with its effect.")
    private boolean trace;

    @Mixin
    private MachineOption machine = new MachineOption();

    @Mixin
    private ReferenceFlags reference = new ReferenceFlags();

    @Override
    public Integer call() {
        Machine chosen = machine.orDefault();
        return chosen.tools().exec(file, reference.of(chosen), trace, this::println) ? Exit.OK : Exit.FAILED;
    }
}
