package org.vmtck.cli.flags;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.BadInput;
import org.vmtck.play.results.Results;
import picocli.CommandLine.Option;

/** {@code --edition}. */
public final class EditionFlag {
    @Option(
            names = "--edition",
            paramLabel = "NAME",
            description =
                    "The machine's edition. Default: the one that the suites or the adapter name, or else the oldest.")
    private @Nullable String name;

    Optional<String> chosen() {
        return Optional.ofNullable(name);
    }

    /** Results name their own edition, so for them the flag is only a check. */
    public List<Results> checked(List<Results> all) {
        for (Results results : all) {
            if (name != null && !name.equals(results.edition())) {
                throw new BadInput("--edition is " + name + ", but the results of "
                        + results.adapter().title() + " are for " + results.subject() + "; leave the flag out");
            }
        }
        return all;
    }
}
