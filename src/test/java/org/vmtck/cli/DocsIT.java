package org.vmtck.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.base.text.TextFile;

/** Runs the shell blocks of each page, in a folder that holds only the launcher and the docs. */
@DisabledOnOs(OS.WINDOWS)
class DocsIT extends Workspace {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```sh\n(.*?)^```$");

    static Stream<Path> pages() throws IOException {
        return DocsTest.pages()
                .filter(page -> BLOCK.matcher(TextFile.read(page).text()).find());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theCommandsWork(Path page) throws Exception {
        String script = BLOCK.matcher(Files.readString(page))
                .results()
                .flatMap(block -> block.group(1).lines())
                .filter(line -> !line.startsWith("mvn "))
                .map(line -> line.contains("# fails") ? line.replaceFirst("#.*", "&& exit 9 || [ \\$? = 1 ]") : line)
                .collect(joining("\n"));
        Files.createSymbolicLink(folder.resolve("vmtck"), Path.of("vmtck").toAbsolutePath());
        Files.createSymbolicLink(folder.resolve("docs"), Path.of("docs").toAbsolutePath());
        assumeTrue(!script.contains("python3") || shell("command -v python3") == 0, "python3 is not on the PATH");

        int status = shell("PATH=\"$PWD:$PATH\"\n" + script);

        assertThat(status).as(Files.readString(folder.resolve("log"))).isZero();
    }

    private int shell(String script) throws Exception {
        return new ProcessBuilder("sh", "-ec", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start()
                .waitFor();
    }
}
