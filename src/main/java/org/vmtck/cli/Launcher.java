package org.vmtck.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.vmtck.base.text.Printable;

/** How this program was started, for commands that are printed to be pasted. */
final class Launcher {
    private Launcher() {}

    static String fromHere() {
        return script().map(Printable::shellWord).orElseGet(() -> "java -jar " + Printable.shellWord(classPath()));
    }

    static String fromAnyFolder() {
        return script().map(path -> Printable.shellWord(absolute(path))).orElseGet(Launcher::fromHere);
    }

    /** The launcher, or else the jar. */
    static String file() {
        return script().map(Launcher::absolute).orElseGet(Launcher::classPath);
    }

    static String classPath() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Launcher::absolute)
                .collect(joining(File.pathSeparator));
    }

    private static Optional<String> script() {
        return Optional.ofNullable(System.getProperty("vmtck.launcher"));
    }

    private static String absolute(String path) {
        return Path.of(path).toAbsolutePath().normalize().toString();
    }
}
