package org.vmtck.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vmtck.spec.Machine;
import org.vmtck.text.Location;
import picocli.CommandLine.Option;

/** {@code --machine}. */
final class MachineOption {
    @Option(
            names = "--machine",
            paramLabel = "NAME",
            description = "The machine. Default: what the files say, else rholang.")
    private @Nullable String name;

    Optional<Machine> chosen() {
        return Optional.ofNullable(name).map(given -> Machine.named(given, new Location("", 0)));
    }

    Machine orDefault() {
        return chosen().orElseGet(() -> Machine.all().get(0));
    }
}
