package org.vmtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opentest4j.TestAbortedException;
import org.vmtck.Kit;
import org.vmtck.base.data.Json;
import org.vmtck.base.data.YamlScalars;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.junit.api.Conformance;
import org.vmtck.play.results.ResultsFile;
import org.vmtck.spec.Rule;
import org.vmtck.spec.folder.FolderMachine;

/** The machine that {@code init machine} writes, used as a built-in one is. */
class OwnMachineTest {
    @TempDir
    Path folder;

    private Path tally;

    /** Right only where the stack is to be [7]. */
    public static final class Sevens implements Function<String, String> {
        @Override
        public String apply(String request) {
            return request.contains("hello") ? "{\"name\": \"sevens\"}" : "{\"stack\": [7]}";
        }
    }

    @BeforeEach
    void init() {
        tally = folder.resolve("my machine");
        Cli.run("init", "machine", tally).exits(0);
    }

    private Cli run(String out, Object... flags) {
        return Cli.run(
                "run",
                "--machine",
                tally,
                "--out",
                folder.resolve(out),
                List.of(flags),
                "--",
                "python3",
                tally.resolve("adapter.py"));
    }

    private void edit(String file, String old, String instead) throws IOException {
        String text = Files.readString(tally.resolve(file));
        assertThat(text).contains(old);
        Files.writeString(tally.resolve(file), text.replace(old, instead));
    }

    @Test
    void theStarterConformsAndIsCovered() {
        assertThat(run("all", "--strict").exits(0).out()).contains("9 passed", "conforms strictly (tally)");
        Cli.run("smoke", "--machine", tally, "--", "python3", tally.resolve("adapter.py"))
                .exits(0);
        assertThat(Cli.run("list", "rules", "--machine", tally).exits(0).out()).contains("DIV.3");
        assertThat(Cli.run("explain", "SUB.1", "--machine", tally).exits(0).out())
                .contains("PUSH 10");
        Cli.run("export", folder.resolve("plain"), "--machine", tally).exits(0);
        assertThat(Cli.run(
                                "coverage",
                                "--machine",
                                tally,
                                "--results",
                                folder.resolve("all"),
                                "--fail-under",
                                "100",
                                "--out",
                                folder.resolve("matrix"))
                        .exits(0)
                        .out())
                .contains("3 of 3 cells", "by the rules and opcodes that they name");
        assertThat(folder.resolve("matrix/coverage.md")).content().doesNotContain("model-labelled");
        Cli.run(
                        "coverage",
                        "--machine",
                        tally,
                        "--document",
                        tally.resolve("document.md"),
                        "--fail-under",
                        "100",
                        "--out",
                        folder.resolve("matrix"))
                .exits(0);
    }

    @Test
    void aBugIsOneCauseThatAListExcusesAndShardsKeep() throws IOException {
        run("before").exits(0);
        edit("vm.py", "deeper - upper", "upper - deeper");
        Path list = folder.resolve("known.txt");

        assertThat(run("after").exits(1).out())
                .contains("SUB.1", "has no reference to trace", "--machine '" + tally + "' -- python3");
        assertThat(ResultsFile.read(folder.resolve("after")).causes().all()).hasSize(1);
        Cli.run(
                        "compare",
                        folder.resolve("before"),
                        folder.resolve("after"),
                        "--fail-on-new",
                        "--out",
                        folder.resolve("both"))
                .exits(1);
        run("listed", "--known-failures", list, "--update-known-failures").exits(0);
        assertThat(list).content().contains("wrong: SUB.1");
        run("1", "--known-failures", list, "--shard", "1/2").exits(0);
        run("2", "--known-failures", list, "--shard", "2/2").exits(0);
        assertThat(Cli.run("report", folder.resolve("1"), folder.resolve("2"), "--out", folder.resolve("merged"))
                        .exits(0)
                        .out())
                .contains("with 2 known");
    }

    @Test
    void twoBugsWithOneSymptomAreTwoCauses() throws IOException {
        edit("vm.py", "deeper - upper", "upper - deeper");
        edit("vm.py", "deeper // upper", "deeper // upper + 1");

        run("both").exits(1);

        assertThat(ResultsFile.read(folder.resolve("both")).causes().all())
                .extracting(cause -> cause.rule().orElseThrow())
                .contains("SUB.1", "DIV.1");
    }

    @Test
    void aJavaFunctionIsAnAdapterInJUnit() {
        List<String> passed = new ArrayList<>();
        Conformance.of(Sevens.class)
                .suites(tally)
                .rules("SUB.1")
                .tests()
                .flatMap(node -> node instanceof DynamicContainer file ? file.getChildren() : Stream.empty())
                .map(DynamicTest.class::cast)
                .forEach(test -> {
                    try {
                        test.getExecutable().execute();
                        passed.add(test.getDisplayName());
                    } catch (Throwable failure) {
                        assertThat(failure)
                                .isNotInstanceOf(TestAbortedException.class)
                                .hasMessageContaining("-7");
                    }
                });

        assertThat(passed).containsExactly("SUB of 10 and 3 is 7");
    }

    @ParameterizedTest
    @CsvSource({"run,", "serve,", "fuzz,", "exec,a.txt"})
    void whatNeedsAReferenceIsRefused(String command, String file) {
        assertThat(Cli.run(
                                command,
                                "--machine",
                                tally,
                                Stream.ofNullable(file).toList(),
                                command.matches("run|fuzz") ? List.of("--out", folder.resolve("out")) : List.of())
                        .exits(2)
                        .err())
                .contains("has no reference");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            machine.yaml             | code: program  | code: porgram  | machine.yaml:7: expected a type
            machine.yaml             | code: program  | id: program    | machine.yaml:7: the kit has a use of its own for 'id'
            machine.yaml             | name: tally    | name: rvm      | machine.yaml:2: expected a name that no built-in
            machine.yaml             | StackUnderflow | none           | machine.yaml:3: expected a name
            catalogue/rules.yaml     | id: DIV.3      | id: DIV.2      | rules.yaml:17: the rule DIV.2 stands twice
            catalogue/rules.yaml     | [SUB, DIV]     | [SUB, MOD]     | rules.yaml:7: opcodes.yaml has no 'MOD'
            catalogue/rules.yaml     | basis: choice  | basis: chose   | rules.yaml:17: unknown basis
            suites/instructions.yaml | [DIV.2]        | [DIV.9]        | instructions.yaml:24: unknown rule
            features/stack.feature   | reply's stack  | reply's stak   | stack.feature:12: unknown key 'stak'
            """)
    void aMistakeHasItsFileAndLine(String file, String old, String instead, String message) throws IOException {
        edit(file, old, instead);

        assertThat(run("out").exits(2).err()).contains(message);
    }

    private Cli coverageOf(String document) {
        return Cli.run(
                "coverage", "--machine", tally, "--document", tally.resolve(document), "--out", folder.resolve("out"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            e543855d40-e35bdcd7872c251e | todo    | document.yaml:4: expected a fingerprint
            [SUB.1]                     | [SUB.7] | document.yaml:8: unknown rule 'SUB.7'
            """)
    void aMistakeInTheEntriesOfADocumentHasItsLine(String old, String instead, String message) throws IOException {
        edit("catalogue/documents/document.yaml", old, instead);

        assertThat(coverageOf("document.md").exits(2).err()).contains(message);
    }

    @Test
    void aMachineWithoutEntriesTakesAnyDocumentButAnEmptyOne() throws IOException {
        Files.delete(tally.resolve("catalogue/documents/document.yaml"));
        Files.writeString(tally.resolve("empty.md"), "\n");

        coverageOf("document.md").exits(0);
        assertThat(coverageOf("empty.md").exits(2).err()).contains("empty.md: is not the document of tally");
    }

    @Test
    void namesMayBeInLowerCase() throws IOException {
        edit("catalogue/opcodes.yaml", "- {name: DIV,", "- {name: div, status: planned}\n      - {name: DIV,");
        edit("catalogue/rules.yaml", "DIV.3", "div.3");
        edit("suites/instructions.yaml", "DIV.3", "div.3");

        assertThat(FolderMachine.read(tally)
                        .catalogue()
                        .known(List.of("DIV.2", "div.3"))
                        .map(Rule::opcodes))
                .containsExactly(List.of("DIV"), List.of("div"));
        assertThat(Cli.run("list", "rules", "--machine", tally, "--rule", "div.3")
                        .exits(0)
                        .out())
                .contains("rounds down");
    }

    @Test
    void numbersOfAnyKindAreEqualByValue() {
        Reading reading = Reading.of(Reading.Mode.SUITE);

        assertThat(Stream.of("0xffffffffffffffff", "18446744073709551615.00", "1.0", "1e2", "-0.50")
                        .map(text -> YamlText.flow(reading.read(Shape.ANY, YamlScalars.typed(text)), 40)))
                .containsExactly("18446744073709551615", "18446744073709551615", "1", "100", "-0.5");
    }

    @Test
    void theSchemaIsCurrent() throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Json.writeIndented(FolderMachine.schema(), text);

        Kit.assertCurrent(
                Path.of("docs", "schemas", "machine.schema.json"),
                text.toString(java.nio.charset.StandardCharsets.UTF_8));
    }
}
