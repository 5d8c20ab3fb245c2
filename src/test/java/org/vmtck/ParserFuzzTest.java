package org.vmtck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.TextFile;
import org.vmtck.play.Judge;
import org.vmtck.play.Plan;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.known.KnownFailures;
import org.vmtck.play.results.Shard;
import org.vmtck.play.results.Terms;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.play.wire.Transcript;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.suite.FeatureReader;
import org.vmtck.spec.suite.Suite;

/** Whatever a parser of ours is given, it answers a value or throws {@link BadInput}. */
public class ParserFuzzTest {
    private static final List<String> SCRAPS = List.of(
            "",
            "\n",
            " ",
            "\t",
            ":",
            ": ",
            "- ",
            "[",
            "]",
            "{",
            "}",
            ",",
            "\"",
            "'",
            "#",
            ";",
            "\\",
            "*a",
            "&a ",
            "<<: ",
            "!!int ",
            "|",
            "---\n",
            "<x>",
            "null",
            "-",
            "0x",
            "1e9",
            "99999999999999999999",
            "\0",
            "\uD83D",
            "\uD83D\uDE00",
            "\u2028",
            "@",
            "::",
            "*",
            "?",
            "table: ",
            "steps: ",
            "{one_of: []}",
            "{matches: '('}",
            "{any_order: 1}",
            "{par: [{}]}",
            "{map: [1]}",
            "{int: x}",
            "{bigrat: 1/0}",
            "{\"fixed\":\"1e5\"}",
            "{\"par\":[null]}",
            "\\u",
            ".word ",
            "\"\"\"",
            "Scenario: ",
            "| a |");

    private final FeatureReader features = new FeatureReader();

    /** The sample with a few of its stretches replaced, so that most of it still makes sense. */
    public static Arbitrary<String> damaged(String sample) {
        Arbitrary<UnaryOperator<String>> edit = Combinators.combine(
                        Arbitraries.integers()
                                .between(0, 1_000_000)
                                .withDistribution(net.jqwik.api.RandomDistribution.uniform()),
                        Arbitraries.of(0, 0, 1, 2, 5, 12),
                        Arbitraries.of(SCRAPS))
                .as((place, length, scrap) -> text -> {
                    int at = place % (text.length() + 1);
                    return text.substring(0, at) + scrap + text.substring(Math.min(text.length(), at + length));
                });
        return edit.list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .map(edits -> edits.stream().reduce(sample, (text, next) -> next.apply(text), (a, b) -> b));
    }

    private static String example(String name) {
        return TextFile.read(Path.of("docs", "examples", name)).text();
    }

    public static void assertValueOrBadInput(Runnable reading) {
        assertThat(org.assertj.core.api.Assertions.catchThrowable(reading::run))
                .satisfiesAnyOf(
                        thrown -> assertThat(thrown).isNull(),
                        thrown -> assertThat(thrown)
                                .isInstanceOf(BadInput.class)
                                .message()
                                .isNotBlank());
    }

    @Provide
    Arbitrary<String> suites() {
        return Arbitraries.oneOf(damaged(example("my-suite.yaml")), damaged("""
                cases:
                  - &a {name: a, code: PUSH_STR "x", locals: [{par: [{code: NOP, state: {value: 1}}]}, {map: [[1, {float: '1'}]]}], expect: {result: {one_of: [{matches: x}]}}}
                  - {<<: *a, name: b, constants: [{bigrat: 1/3}, {fixed: '1.0'}], expect: {stack: {any_order: [1]}, fault: any}}
                """));
    }

    @Property(seed = "1", tries = 2_000)
    void aSuiteThatIsReadCanBePlayed(@ForAll("suites") String text) {
        assertValueOrBadInput(() -> Kit.cases(text)
                .forEach(each -> assertThat(
                                Kit.play(each, Kit.RHOLANG.reference(new ReferenceOptions(1_000, "in-memory")))
                                        .verdict())
                        .isIn(Verdict.PASSED, Verdict.FAILED)));
    }

    @Provide
    Arbitrary<String> scenarios() {
        return damaged(example("my.feature"));
    }

    @Property(seed = "1", tries = 500)
    void features(@ForAll("scenarios") String text) {
        assertValueOrBadInput(() -> features.read(new TextFile("my.feature", text), Kit.RHOLANG));
    }

    @Provide
    Arbitrary<String> programs() {
        return Arbitraries.oneOf(
                damaged("top: PUSH_STR \"a\\u0041\" ; c\n.word 10000700\nTELL 0x3, 0x0\nPUSH_BOOL true\nJUMP top\n"),
                Arbitraries.strings());
    }

    @Property(seed = "1", tries = 3_000)
    void assembly(@ForAll("programs") String text) {
        assertValueOrBadInput(() -> Kit.RHOLANG.tools().assemble(new TextFile("a.rasm", text), note -> {}));
    }

    @Provide
    Arbitrary<String> replies() {
        return damaged(
                "{\"result\":{\"map\":[[{\"int\":\"1\"},{\"par\":[{\"ref\":\"p\",\"state\":{\"value\":[{\"bigrat\":\"1/3\"}]}}]}]]},\"fault\":{\"class\":\"x\"},\"events\":[{\"value\":\"main\"}],\"stack\":[{\"float\":\"1\"}]}");
    }

    @Property(seed = "1", tries = 3_000)
    void aReplyAlwaysGetsAVerdict(@ForAll("replies") String line) {
        Case played = Kit.cases(
                        "cases: [{name: a, code: NOP, expect: {fault: any, result: {map: {any_order: [[1, 2]]}}, stack: [1]}}]")
                .get(0);
        Judge judge = new Judge(Kit.RHOLANG, new Greeting("", "", List.of("inspect")));

        assertValueOrBadInput(() -> {
            if (Json.read(line.getBytes(UTF_8)) instanceof Data.Fields reply) {
                assertThat(judge.judge(played, new Transcript(List.of(Data.Fields.NONE, reply), Optional.empty()))
                                .verdict())
                        .isIn(Verdict.FAILED, Verdict.CRASHED);
            }
        });
    }

    @Provide
    Arbitrary<String> lists() {
        return Arbitraries.oneOf(
                damaged(
                        "# why\nSUB.1 # so\nwrong: NEG.1 (2 cases, 0a1f) # so\ncounted-on: 5-a-b\nsuite.yaml::NEG*\n\nsuite.yaml::a peeked value can still be asked\n"),
                Arbitraries.strings());
    }

    @Property(seed = "1", tries = 1_000)
    void aKnownFailuresListIsCleanAfterItsUpdate(@ForAll("lists") String text) {
        List<Case> cases = Kit.cases(example("my-suite.yaml"));
        Suite suite = new Suite(Kit.RHOLANG, cases);
        Function<TextFile, Plan> under = list -> new Plan(
                Kit.RHOLANG,
                cases,
                Shard.WHOLE,
                true,
                KnownFailures.read(list, suite, new Traces(Kit.RHOLANG, cases), entry -> List.of()),
                Terms.NONE);
        Plan plan = under.apply(TextFile.decode("known", text.getBytes(UTF_8)));
        String updated = plan.update(Kit.play(plan, () -> new LocalConnection(Kit.reference())))
                .text();

        assertThat(under.apply(new TextFile("known", updated)).known().isEmpty())
                .isTrue();
    }
}
