package org.vmtck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.text.TextFile;
import org.vmtck.play.Bench;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.SuiteReader;
import org.vmtck.spec.suite.SuiteWriter;
import org.vmtck.tools.fuzz.Finding;

/** Each VM here breaks a law, and mostly where no other rule fixes the answer. */
class LawsTest {
    private static final Data.Fields NULL_OUTCOME = Data.field("outcomes", Data.items(Data.field("result", Data.NULL)));

    /** Stands around a command. It is given the commands of the case so far, and the way to the reference. */
    private interface Flaw {
        Data.Fields answer(List<String> commands, Data.Fields given, UnaryOperator<Data.Fields> reference);
    }

    static Stream<Arguments> broken() {
        Flaw modes = (commands, given, vm) ->
                given.items("runs").size() == 1 && given.has("mode") ? NULL_OUTCOME : vm.apply(given);
        Flaw steps = (commands, given, vm) ->
                given.items("runs").size() == 1 && given.has("step") ? NULL_OUTCOME : vm.apply(given);
        Flaw loading = (commands, given, vm) -> commands.contains("reload")
                ? replacing(vm.apply(given), "InvalidAddition", "InvalidModulo")
                : vm.apply(given);
        Flaw cuts = (commands, given, vm) -> vm.apply(given.number("length") < 0 ? given.without("length") : given);
        Flaw falsehood = (commands, given, vm) ->
                given.flag("bytecode") ? replacing(vm.apply(given), "\"NaN\"", "\"0.0\"") : vm.apply(given);
        Flaw printing = (commands, given, vm) ->
                commands.contains("step") ? replacing(vm.apply(given), "\"false\"", "\"False\"") : vm.apply(given);
        Flaw loses = (commands, given, vm) -> given.items("refs").contains(new Data.Text("main"))
                ? replacing(vm.apply(given), "\"states\":[\"error\"", "\"states\":[\"ready\"")
                : vm.apply(given);
        Flaw invents = (commands, given, vm) -> given.has("refs")
                ? replacing(vm.apply(given), "[{\"int\":\"0\"}", "[{\"int\":\"9\"}")
                : vm.apply(given);
        Flaw dies = (commands, given, vm) -> {
            Data.Fields reply = vm.apply(given);
            if (reply.fields("fault").text("class", "").equals("UnsupportedOpcode")) {
                throw new IllegalStateException("not implemented");
            }
            return reply;
        };
        return Stream.of(
                arguments("rvm", "MODES.1", modes, "same_as"),
                arguments("rvm", "STEP.1", steps, "same_as"),
                arguments("rvm", "BINARY.2", loading, "same_as"),
                arguments("rvm", "DAMAGE.1", cuts, "length: -"),
                arguments("covm", "BYTECODE.1", falsehood, "same_as"),
                arguments("robosharp", "RUN.5", printing, "same_as"),
                arguments("rholang", "PARALLEL.9", loses, "execute_ready"),
                arguments("rholang", "PARALLEL.6", invents, "execute_ready"),
                arguments("rholang", "SAFETY.1", dies, Case.ANY_ANSWER));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("broken")
    void theFindingIsASmallSuiteThatOnlyTheBrokenVmFails(String name, String rule, Flaw flaw, String shows) {
        Machine machine = Kit.machine(name);
        Implementation vm = flawed(machine, flaw);

        Finding finding = Kit.fuzzUntilFound(
                        machine, vm, 5_000, !machine.catalogue().isRequired(rule))
                .findings()
                .get(0);
        String suite = SuiteWriter.file(machine, finding.smallest());
        Case read = SuiteReader.read(new TextFile("finding.yaml", suite), machine)
                .cases()
                .get(0);

        assertThat(suite).contains(shows);
        assertThat(finding.size()).as(suite).isLessThan(16);
        assertThat(Bench.verdict(machine, vm, read)).isNotEqualTo(Verdict.PASSED);
        assertThat(Bench.verdict(machine, Kit.reference(machine), read)).isEqualTo(Verdict.PASSED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PUSH_INT 1 | PUSH_INT 1 | PASSED
            PUSH_INT 1 | PUSH_INT 2 | FAILED
            SUB        | ADD        | PASSED
            SUB        | PUSH_INT 1 | FAILED
            PUSH_INT 1 | SUB        | FAILED
            SUB        | PUSH_STR 0 | FAILED
            """)
    void sameAsComparesResultsAndFaultClassesButNoMessages(String first, String second, Verdict verdict) {
        Case twice = Kit.cases(twice(first, second, "{fault: {same_as: 1}, result: {same_as: 1}}"))
                .get(0);

        assertThat(Bench.verdict(Kit.RHOLANG, Kit.reference(), twice)).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {result: {same_as: 0}}             | same_as names step 0; name an earlier step
            {result: {same_as: 2}}             | that answers 'result'
            {result: {same_as: 3}}             | same_as names step 3
            {result: {same_as: first}}         | but found first
            {result: {one_of: [{same_as: 1}]}} | not inside another matcher
            """)
    void sameAsMustNameAnEarlierStepThatHasTheField(String expect, String message) {
        assertThatThrownBy(() -> Kit.cases(twice("NOP", "NOP", expect))).hasMessageContaining(message);
    }

    private static String twice(String first, String second, String expect) {
        return """
                machine: rholang
                cases:
                  - name: twice
                    steps:
                      - {do: run, code: %s, expect: {fault: maybe}}
                      - {do: begin}
                      - {do: run, code: %s, expect: %s}
                """.formatted(first, second, expect);
    }

    private static Data.Fields replacing(Data.Fields reply, String right, String wrong) {
        return (Data.Fields) Json.read(new String(Json.line(reply), StandardCharsets.UTF_8)
                .replace(right, wrong)
                .getBytes(StandardCharsets.UTF_8));
    }

    private static Implementation flawed(Machine machine, Flaw flaw) {
        return () -> new Implementation.Session() {
            private final Implementation.Session reference =
                    Kit.reference(machine).begin();
            private final List<String> commands = new ArrayList<>();

            @Override
            public Greeting greeting() {
                return reference.greeting();
            }

            @Override
            public Data.Fields answer(String command, Data.Fields arguments) {
                commands.add(command);
                return flaw.answer(commands, arguments, given -> reference.answer(command, given));
            }

            @Override
            public void close() {
                reference.close();
            }
        };
    }
}
