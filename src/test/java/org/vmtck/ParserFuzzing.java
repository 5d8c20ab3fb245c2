package org.vmtck;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.TextFile;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.SuiteWriter;

/** A slow job, run by name with the profile jazzer: coverage-guided fuzzing of every parser, in a heap of 512 MB. */
class ParserFuzzing {
    private static final Path WORK = Path.of("target", "jazzer");
    private static final int SUITES_OF_A_MACHINE = 40;

    @Test
    void everyInputGivesAResultOrARefusal() throws Exception {
        Path corpus = Files.createDirectories(WORK.resolve("corpus"));
        for (Machine machine : Machine.inEveryEdition().toList()) {
            seed(corpus, machine);
        }
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + ParserTarget.class.getName(),
                        "--instrumentation_includes=org.vmtck.**",
                        "--reproducer_path=" + WORK,
                        "--keep_going=50",
                        "-artifact_prefix=" + WORK + "/",
                        "-max_total_time=" + Integer.getInteger("seconds", 600),
                        "-max_len=4096",
                        "-timeout=25",
                        corpus.toString())
                .redirectErrorStream(true)
                .redirectOutput(WORK.resolve("log.txt").toFile())
                .start();

        assertThat(jazzer.waitFor())
                .as("the exit status of Jazzer, whose log is in %s", WORK)
                .isZero();
        assertThat(Files.readString(WORK.resolve("log.txt"), ISO_8859_1))
                .contains("Done ")
                .doesNotContain("== Java Exception");
    }

    private static void seed(Path corpus, Machine machine) throws IOException {
        List<Case> cases = Kit.builtIn(machine.slug());
        for (int i = 0; i < SUITES_OF_A_MACHINE; i++) {
            keep(
                    corpus,
                    machine,
                    "a.suite",
                    SuiteWriter.file(machine, cases.get(i * cases.size() / SUITES_OF_A_MACHINE))
                            .getBytes(UTF_8));
        }
        keep(corpus, machine, "a.known", Files.readAllBytes(Path.of("adapters", "regorus", "0.9.1.known")));
        try (Stream<Path> examples = Files.walk(Path.of("docs", "examples"))) {
            for (Path example : examples.filter(Files::isRegularFile).toList()) {
                String name = example.toString().replaceFirst(".*\\.", "a.");
                new Mistakes()
                        .attempt(() -> machine.tools().assemble(TextFile.read(example), note -> {}))
                        .ifPresent(code -> {
                            keep(
                                    corpus,
                                    machine,
                                    name,
                                    TextFile.read(example).text().getBytes(UTF_8));
                            List<String> extensions = machine.tools().extensions();
                            keep(corpus, machine, "a" + extensions.get(extensions.size() - 1), code);
                        });
            }
        }
    }

    private static void keep(Path corpus, Machine machine, String name, byte[] content) {
        String heading = machine.slug() + " " + name + "\n";
        OutputFiles.write(corpus.resolve(machine.slug() + "-" + Arrays.hashCode(content) + "-" + name), out -> {
            out.write(heading.getBytes(UTF_8));
            out.write(content);
        });
    }
}
