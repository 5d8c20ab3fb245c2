package org.vmtck;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.data.Yaml;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.Resources;
import org.vmtck.base.text.TextFile;
import org.vmtck.cli.ListingsTest;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.SuiteWriter;
import org.vmtck.spec.suite.Suites;

/** A slow job, run by name with the profile jazzer: coverage-guided fuzzing of every parser, in a heap of 512 MB. */
class ParserFuzzing {
    private static final Path WORK = Path.of("target", "jazzer");
    private static final Path EXAMPLES = Path.of("docs", "examples");
    private static final int PROGRAMS_OF_A_MACHINE = 16;
    private static final int SUITES_OF_A_MACHINE = 4;

    private static final String CONSTANTS = """
            [Constants Pool] (4 entries)
              [0]: Float(1.5)
              [1]: Str("a\\u{41}\\n")
              [2]: BigRat(Ratio { numer: 1, denom: 3 })
              [3]: FixedPoint { unscaled: 15, scale: 1 }

            [Bytecode] (1 instructions)
              0000: PUSH_CONST 0x01
            """;
    private static final String LIST =
            "# why\nSUB.1 # so\nwrong: NEG.1 (2 cases, 0a1f) # so\ncounted-on: 5-a-b\nsuite.yaml::a*\nskip: suite.yaml::a\n";
    private static final String RARE_YAML =
            "...\ndefine: [&a.b :c, -, {d\n : !!str, : e}, *a.b, \"\\L\u0085\"]\u3000\n\t\ncases:\n- name: f\n   \tg\f\n  code: |\n     \n   NOP";

    @Test
    void everyInputGivesAResultOrARefusal() throws Exception {
        Path corpus = Files.createDirectories(WORK.resolve("corpus"));
        for (Machine machine : Machine.inEveryEdition().toList()) {
            seed(corpus, machine);
        }
        seedOtherFiles(corpus);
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

    /** Some built-in cases, and of their programs the source and the assembled form. */
    private static void seed(Path corpus, Machine machine) {
        for (Case each : spread(Kit.builtIn(machine.slug()), SUITES_OF_A_MACHINE)) {
            keep(corpus, machine, "a.suite", SuiteWriter.file(machine, each));
        }
        List<String> programs = Suites.builtInFiles(machine).stream()
                .filter(name -> name.endsWith(".yaml"))
                .flatMap(name -> Yaml.read(Resources.read(name).text(), 1, new Origins(name), new Mistakes()).stream())
                .flatMap(ParserFuzzing::programs)
                .filter(program -> program.length() < 1_000 && program.contains("\n") && !program.contains("<"))
                .toList();
        String name = "a" + machine.tools().extensions().get(0);
        for (String program : spread(programs, PROGRAMS_OF_A_MACHINE)) {
            keep(corpus, machine, name, program);
            new Mistakes()
                    .attempt(() -> machine.tools().assemble(new TextFile(name, program), note -> {}))
                    .ifPresent(code -> keep(corpus, machine, "a.code", code));
        }
    }

    private static void seedOtherFiles(Path corpus) {
        Stream.concat(ListingsTest.withStrings(), ListingsTest.withoutStrings())
                .forEach(listing -> keep(corpus, Kit.RHOLANG, "a.rasm", listing));
        keep(corpus, Kit.RHOLANG, "a.rasm", CONSTANTS);
        keep(corpus, Kit.RHOLANG, "a.known", LIST);
        keep(corpus, Kit.RHOLANG, "a.suite", RARE_YAML);
        keep(corpus, Kit.RHOLANG, "a.suite", example("my-suite.yaml"));
        keep(corpus, Kit.RHOLANG, "a.feature", example("my.feature"));
        keep(corpus, Kit.machine("robosharp"), "a.world", example("robosharp/corridor.txt"));
        keep(corpus, Kit.machine("telltale"), "a.image", example("telltale/order.image"));
        keep(corpus, Kit.machine("telltale"), "a.image", example("telltale/payment.image"));
        for (Machine rvm : Kit.machine("rvm").editions()) {
            keep(corpus, rvm, "a.rvmb", rvm.tools().assemble(new TextFile("", example("rvm/allow.rvm")), note -> {}));
        }
    }

    private static Stream<String> programs(Data data) {
        if (data instanceof Data.Fields fields) {
            return Stream.concat(
                    fields.find("code").orElse(Data.NULL) instanceof Data.Text code
                            ? Stream.of(code.value())
                            : Stream.of(),
                    fields.map().values().stream().flatMap(ParserFuzzing::programs));
        }
        return data instanceof Data.Items list ? list.items().stream().flatMap(ParserFuzzing::programs) : Stream.of();
    }

    private static <T> List<T> spread(List<T> all, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> all.get(i * all.size() / count))
                .toList();
    }

    private static String example(String name) {
        return TextFile.read(EXAMPLES.resolve(name)).text();
    }

    private static void keep(Path corpus, Machine machine, String name, String content) {
        keep(corpus, machine, name, content.getBytes(UTF_8));
    }

    private static void keep(Path corpus, Machine machine, String name, byte[] content) {
        String heading = machine.slug() + " " + name + "\n";
        OutputFiles.write(corpus.resolve(machine.slug() + "-" + Arrays.hashCode(content) + "-" + name), out -> {
            out.write(heading.getBytes(UTF_8));
            out.write(content);
        });
    }
}
