package org.vmtck.spec.suite;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Machine;

/** Turns the paths that a user gives into files, each under the name that its case ids will carry. */
public final class SuiteFiles {
    private SuiteFiles() {}

    static Map<String, Path> find(List<Path> paths) {
        Mistakes mistakes = new Mistakes();
        Map<String, Path> files = new LinkedHashMap<>();
        Set<Path> seen = new HashSet<>();
        for (Path path : paths) {
            Location at = new Location(path.toString(), 0);
            try {
                List<Path> found = Files.isDirectory(path) ? within(path, new HashSet<>()) : List.of(path);
                if (!isSuite(path.toString()) && Files.isRegularFile(path)) {
                    misplaced(path).ifPresent(advice -> mistakes.add(at, advice));
                }
                if (found.isEmpty()) {
                    mistakes.add(at, "holds no .yaml, .yml or .feature file");
                }
                for (Path file : found) {
                    if (seen.add(file.toAbsolutePath().normalize())) {
                        files.put(nameOf(file), file);
                    }
                }
            } catch (IOException e) {
                mistakes.add(at, "cannot be read: " + OutputFiles.reason(e));
            }
        }
        mistakes.throwIfAny();
        return files;
    }

    /** The names of the suites and features in a folder, or of the files of a catalogue. */
    public static List<String> beneath(Path folder) {
        try (Stream<Path> members = Files.list(folder)) {
            List<Path> found = new ArrayList<>();
            if (folder.endsWith(Catalogue.FOLDER)) {
                members.filter(file -> isSuite(file.toString())
                                && !file.getFileName().toString().startsWith("."))
                        .sorted()
                        .forEach(found::add);
            } else {
                found.addAll(within(folder, new HashSet<>()));
            }
            return found.stream().map(SuiteFiles::nameOf).toList();
        } catch (IOException e) {
            throw new BadInput(new Location(folder.toString(), 0), "cannot be read: " + OutputFiles.reason(e));
        }
    }

    static boolean isFeature(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".feature");
    }

    static boolean isSuite(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.endsWith(".yaml") || lower.endsWith(".yml") || isFeature(name);
    }

    private static Optional<String> misplaced(Path file) {
        if (file.toString().matches("(?s).*\\.(py|js|rb|sh|jar|exe)")
                || (Files.isExecutable(file)
                        && !String.valueOf(file.getFileName()).contains("."))) {
            return Optional.of("is no suite; put -- before the command that starts your adapter");
        }
        return Machine.ofProgram(file).map(machine -> "is a program, and no suite; 'vmtck exec' runs it");
    }

    private static List<Path> within(Path folder, Set<Path> visited) throws IOException {
        boolean isCatalogue = folder.endsWith(Catalogue.FOLDER) && Files.exists(folder.resolve("opcodes.yaml"));
        if (isCatalogue || !visited.add(folder.toRealPath())) {
            return List.of();
        }
        List<Path> files = new ArrayList<>();
        try (Stream<Path> members = Files.list(folder)) {
            for (Path member : members.sorted().toList()) {
                String name = member.getFileName().toString();
                if (name.startsWith(".")) {
                    continue; // the droppings of editors, git and macOS
                }
                if (Files.isDirectory(member)) {
                    files.addAll(within(member, visited));
                } else if (isSuite(name)) {
                    files.add(member);
                }
            }
        }
        return files;
    }

    // A URI keeps the bytes of a name that an ASCII locale would turn into question marks.
    static String nameOf(Path file) {
        URI relative =
                Path.of("").toUri().relativize(file.toAbsolutePath().normalize().toUri());
        return relative.isAbsolute()
                ? file.normalize().toString().replace(File.separatorChar, '/')
                : relative.getPath();
    }
}
