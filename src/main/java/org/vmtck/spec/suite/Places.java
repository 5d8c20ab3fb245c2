package org.vmtck.spec.suite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vmtck.base.text.Location;
import org.vmtck.spec.Machine;

/**
 * The paths of a run, of which any may end with a line, as in {@code suite.yaml:12}.
 *
 * @param lines each under the name that its file's cases carry
 */
public record Places(List<Path> paths, List<Location> lines) {
    private static final Pattern WITH_A_LINE = Pattern.compile("(.+):(\\d{1,9})", Pattern.DOTALL);

    public static Places of(List<Path> given) {
        List<Path> paths = new ArrayList<>();
        List<Location> lines = new ArrayList<>();
        for (Path path : given) {
            Matcher parts = WITH_A_LINE.matcher(path.toString());
            boolean hasALine = parts.matches() && !Files.exists(path);
            paths.add(hasALine ? Path.of(parts.group(1)) : path);
            if (hasALine) {
                lines.add(new Location(SuiteFiles.nameOf(Path.of(parts.group(1))), Integer.parseInt(parts.group(2))));
            }
        }
        return new Places(paths, lines);
    }

    /** A verdict names the lines of built-in files, which are not on the disk outside the kit's own folder. */
    public Optional<Suite> builtIn(Choice choice) {
        Set<String> files = lines.stream().map(Location::file).collect(Collectors.toSet());
        return Machine.all().stream()
                .filter(machine -> !lines.isEmpty()
                        && lines.size() == paths.size()
                        && paths.stream().noneMatch(Files::exists))
                .filter(machine -> Suites.builtInFiles(machine).containsAll(files))
                .findFirst()
                .map(choice::inEdition)
                .map(Suites::builtIn)
                .map(suite -> suite.with(suite.cases().stream()
                        .filter(each -> files.contains(each.at().file()))
                        .toList()));
    }
}
