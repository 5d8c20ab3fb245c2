package org.vmtck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.tools.report.Style;

/**
 * Where a command reads and prints.
 *
 * @param interactive whether a person is watching, so that a line may be rewritten in place
 * @param launcher the words that started this program, for commands that are printed to be pasted
 */
record Terminal(
        InputStream in,
        OutputStream bytesOut,
        PrintWriter out,
        PrintWriter err,
        boolean interactive,
        Style style,
        String launcher) {
    static Terminal ofSystem() {
        OutputStream stdout = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        boolean interactive = isTerminal() && !"dumb".equals(System.getenv("TERM")) && System.getenv("CI") == null;
        return new Terminal(
                System.in,
                stdout,
                new PrintWriter(stdout, false, UTF_8),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                interactive,
                new Style(interactive
                        && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()),
                Launcher.fromHere());
    }

    /** A command of this program, ready to be pasted into a shell. */
    String command(String name, List<String> words) {
        return Stream.concat(Stream.of(launcher, name), words.stream().map(Printable::shellWord))
                .collect(joining(" "));
    }

    // Java 22 to 24 have a console even when output is redirected, and only Console.isTerminal() tells.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        try {
            return System.console() != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) java.io.Console.class
                                    .getMethod("isTerminal")
                                    .invoke(System.console()));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
