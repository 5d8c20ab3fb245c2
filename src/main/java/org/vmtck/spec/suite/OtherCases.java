package org.vmtck.spec.suite;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Mistakes;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;

/** The cases outside a run that a known-failures list may name, so that playing a few files raises no false alarm. */
public final class OtherCases {
    private final Suite loaded;
    private final Set<String> builtInFiles;
    private final Set<String> loadedFiles;
    private final Map<String, List<Case>> read = new HashMap<>();

    public OtherCases(Suite loaded) {
        this.loaded = loaded;
        this.builtInFiles = Set.copyOf(Suites.builtInFiles(loaded.machine()));
        this.loadedFiles = loaded.cases().stream().map(each -> each.at().file()).collect(Collectors.toSet());
    }

    /** {@code unmatched} is an entry that no loaded case answers to, or empty. */
    public List<Case> forEntry(String unmatched) {
        String file = unmatched.contains(Case.ID_SEPARATOR)
                ? unmatched.substring(0, unmatched.indexOf(Case.ID_SEPARATOR))
                : "";
        for (Machine other : Machine.all()) {
            if (!other.name().equals(loaded.machine().name())
                    && file.matches("(conformance-suites|features)/" + other.name() + "/.*")) {
                throw new BadInput("the known failures are those of " + other.name() + ", but this run is for "
                        + loaded.machine().name() + "; give --machine " + other.name()
                        + ", and keep a list for each machine");
            }
        }
        if (!file.isEmpty() && !builtInFiles.contains(file) && new File(file).isFile()) {
            return read.computeIfAbsent(
                    file,
                    unused -> new Mistakes()
                            .attempt(() -> Suites.load(List.of(Path.of(file)), Choice.of(loaded.machine()))
                                    .cases())
                            .orElse(List.of()));
        }
        boolean ownFilesOnly = Collections.disjoint(builtInFiles, loadedFiles);
        if (loadedFiles.containsAll(builtInFiles) || (ownFilesOnly && unmatched.isEmpty())) {
            return List.of();
        }
        return read.computeIfAbsent(
                "", unused -> Suites.builtIn(loaded.machine()).cases());
    }
}
