package org.vmtck.cli.flags;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.Location;
import org.vmtck.spec.Machine;
import picocli.CommandLine.Option;

/** {@code --machine}. */
public final class MachineFlag {
    @Option(
            names = "--machine",
            paramLabel = "NAME",
            description = "The machine. Default: what the files say, else rholang.")
    private @Nullable String name;

    public Optional<Machine> chosen() {
        return Optional.ofNullable(name).map(given -> Machine.named(given, new Location("", 0)));
    }

    public Machine orDefault() {
        return chosen().orElseGet(Machine::byDefault);
    }

    public Machine orThatOf(Path program) {
        return chosen().or(() -> Machine.ofProgram(program)).orElseGet(this::orDefault);
    }
}
