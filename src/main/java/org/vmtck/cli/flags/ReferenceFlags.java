package org.vmtck.cli.flags;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Suggestion;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import picocli.CommandLine.Option;

/** How the reference runs. */
public final class ReferenceFlags {
    @Option(
            names = "--max-steps",
            paramLabel = "N",
            description = "The reference's limit on steps in one execution. Default: a few seconds' worth.")
    private @Nullable Long maxSteps;

    @Option(
            names = "--variant",
            paramLabel = "NAME",
            description =
                    "Which reference to use: for rholang path-map (default) or in-memory, for covm tree (default) or bytecode.")
    private @Nullable String variant;

    public ReferenceOptions of(Machine machine) {
        if (maxSteps != null && maxSteps < 1) {
            throw new BadInput("--max-steps must be 1 or more");
        }
        if (variant != null && !machine.variants().contains(variant)) {
            throw new BadInput("--variant: " + Suggestion.unknown("variant", variant, machine.variants()));
        }
        return new ReferenceOptions(
                maxSteps == null ? machine.mostSteps() : maxSteps,
                variant == null ? machine.variants().get(0) : variant);
    }

    public List<String> words() {
        List<String> words = new ArrayList<>();
        if (maxSteps != null) {
            words.addAll(List.of("--max-steps", Long.toString(maxSteps)));
        }
        if (variant != null) {
            words.addAll(List.of("--variant", variant));
        }
        return words;
    }
}
