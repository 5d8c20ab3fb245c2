package org.vmtck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.tools.report.Style;

/** A command run in this JVM, with what it printed. */
public record Cli(int status, String out, String err) {
    /** A list among the words stands for its members. */
    public static Cli run(Object... words) {
        return withInput("", words);
    }

    public static Cli withInput(String input, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                new PrintWriter(out, false, UTF_8),
                new PrintWriter(err, true),
                false,
                new Style(false),
                "vmtck");
        int status = Main.run(
                Stream.of(words)
                        .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                        .map(String::valueOf)
                        .toList(),
                terminal);
        assertThat(err.toString()).doesNotContain("internal error", "out of memory");
        return new Cli(status, out.toString(UTF_8), err.toString());
    }

    public Cli exits(int expected) {
        assertThat(status)
                .as("the exit status after:%n%s%s", Printable.shorten(out, 3_000), err)
                .isEqualTo(expected);
        return this;
    }

    public static List<String> commands() {
        return run("--help")
                .out()
                .lines()
                .filter(line -> line.matches("  [a-z]+ {2,}[A-Z].*"))
                .map(line -> line.strip().split(" ", -1)[0])
                .toList();
    }
}
