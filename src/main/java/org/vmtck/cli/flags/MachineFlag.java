package org.vmtck.cli.flags;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.Location;
import org.vmtck.spec.Machine;
import org.vmtck.spec.folder.FolderMachine;
import org.vmtck.spec.suite.Choice;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --machine} and {@code --edition}. */
public final class MachineFlag {
    @Option(
            names = "--machine",
            paramLabel = "NAME",
            description = "A machine's name, or its folder. Default: the one that the suites name, or else rholang.")
    private @Nullable String name;

    @Mixin
    private EditionFlag edition = new EditionFlag();

    private @Nullable Machine chosen;

    private Machine named(String given) {
        if (chosen == null) {
            boolean isBuiltIn =
                    Machine.all().stream().anyMatch(each -> each.name().equals(given));
            chosen = !isBuiltIn && !given.isEmpty() && new File(given).isDirectory()
                    ? FolderMachine.read(Path.of(given))
                    : Machine.named(given, Location.NONE);
        }
        return chosen;
    }

    public Choice choice() {
        return new Choice(Optional.ofNullable(name).map(this::named), edition.chosen(), UnaryOperator.identity());
    }

    public Machine orDefault() {
        return choice().orDefault();
    }

    public Machine orThatOf(Path program) {
        return Machine.ofProgram(program)
                .filter(unused -> name == null)
                .map(choice()::inEdition)
                .orElseGet(this::orDefault);
    }
}
