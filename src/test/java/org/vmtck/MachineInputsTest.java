package org.vmtck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;
import org.vmtck.spec.suite.Suite;
import org.vmtck.spec.suite.SuiteReader;
import org.vmtck.spec.suite.SuiteWriter;

/** A damaged file of any machine gives a result or a {@link BadInput}. */
class MachineInputsTest {
    record Damaged(Machine machine, String name, String text) {}

    private static Arbitrary<Damaged> damaged(String machine, String name, String text) {
        return ParserFuzzTest.damaged(text).map(each -> new Damaged(Kit.machine(machine), name, each));
    }

    private static ReferenceOptions brief(Machine machine) {
        return new ReferenceOptions(2_000, machine.variants().get(0));
    }

    private static TextFile example(String path) {
        return TextFile.read(Path.of("docs", "examples", path));
    }

    private static String assembled(String machine, String path) {
        return new String(Kit.machine(machine).tools().assemble(example(path), note -> {}), UTF_8);
    }

    @Provide
    Arbitrary<Damaged> programs() {
        return Arbitraries.oneOf(
                damaged(
                        "robosharp",
                        "a.roboasm",
                        example("robosharp/walk.roboasm").text()),
                damaged("robosharp", "a.roboexe", assembled("robosharp", "robosharp/walk.roboasm")),
                damaged(
                        "covm",
                        "a.dsl",
                        example("covm/budget.dsl").text()
                                + "match:\n  push 1\n  case 1:\n    emitevent \"a\" \"b\"\nloop 2:\n  while:\n    rankedvote 2 1\n"),
                damaged("covm", "a.json", assembled("covm", "covm/budget.dsl")),
                damaged("telltale", "a.image", example("telltale/order.image").text()));
    }

    @Property(seed = "1", tries = 3_000)
    void programs(@ForAll("programs") Damaged file) throws IOException {
        Path path = Files.createTempFile("vmtck", file.name());
        Tools tools = file.machine().tools();
        try {
            Files.write(path, file.text().getBytes(UTF_8));
            ParserFuzzTest.assertValueOrBadInput(
                    () -> tools.exec(path, Map.of(), brief(file.machine()), true, line -> {}));
            ParserFuzzTest.assertValueOrBadInput(
                    () -> tools.disassemble(file.text().getBytes(UTF_8), new Location(file.name(), 0)));
        } finally {
            Files.delete(path);
        }
    }

    @Provide
    Arbitrary<Damaged> suites() {
        return Arbitraries.of(Machine.all().stream().skip(1).map(Machine::name).toList())
                .flatMap(name -> Arbitraries.integers()
                        .between(0, Kit.builtIn(name).size() - 1)
                        .withDistribution(net.jqwik.api.RandomDistribution.uniform())
                        .flatMap(index -> damaged(
                                name,
                                "a.yaml",
                                SuiteWriter.file(
                                        Kit.machine(name), Kit.builtIn(name).get(index)))));
    }

    @Property(seed = "1", tries = 4_000)
    void aSuiteThatIsReadCanBePlayed(@ForAll("suites") Damaged file) {
        ParserFuzzTest.assertValueOrBadInput(() -> {
            Suite suite = SuiteReader.read(new TextFile(file.name(), file.text()), file.machine());
            suite.cases()
                    .forEach(each -> assertThat(Kit.play(
                                    suite.machine(), each, suite.machine().reference(brief(suite.machine()))))
                            .extracting(CaseResult::verdict)
                            .as(file.text())
                            .isIn(Verdict.PASSED, Verdict.FAILED));
        });
    }
}
