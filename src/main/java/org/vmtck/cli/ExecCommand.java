package org.vmtck.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Suggestion;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.cli.flags.ReferenceFlags;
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

    @Option(names = "--param", paramLabel = "NAME=VALUE", description = "A start parameter; see the machine's page.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Mixin
    private MachineFlag machine = new MachineFlag();

    @Mixin
    private ReferenceFlags reference = new ReferenceFlags();

    @Override
    public Integer call() {
        Machine chosen = machine.orThatOf(file);
        chosen.tools()
                .parameters()
                .ifPresent(known -> parameters.keySet().stream()
                        .filter(name -> !known.contains(name))
                        .findFirst()
                        .ifPresent(name -> {
                            throw new BadInput("--param: "
                                    + (known.isEmpty()
                                            ? chosen.name() + " takes none"
                                            : Suggestion.unknown("parameter", name, known)));
                        }));
        return chosen.tools().exec(file, parameters, reference.of(chosen), trace, this::println)
                ? Exit.OK
                : Exit.FAILED;
    }
}
