package org.vmtck.machines.covm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.Kit;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.TextFile;
import org.vmtck.cli.Cli;
import org.vmtck.machines.covm.api.State;
import org.vmtck.machines.covm.syntax.DslParser;
import org.vmtck.machines.covm.syntax.JsonFormParser;
import org.vmtck.machines.covm.syntax.Listing;
import org.vmtck.machines.covm.syntax.ParseError;
import org.vmtck.machines.covm.vm.Execution;
import org.vmtck.machines.covm.vm.Tracer;
import org.vmtck.machines.covm.vm.Vm;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Step;
import org.vmtck.spec.Trace;

class CovmTest {
    private static final Machine MACHINE = Kit.machine("covm");
    private static final List<Cell> CELLS = MACHINE.tracing().cells();

    private static List<Data.Fields> replies(List<Step> steps, String variant) {
        try (Implementation.Session session =
                MACHINE.reference(new ReferenceOptions(10_000_000, variant)).begin()) {
            return steps.stream()
                    .map(step -> session.answer(step.command().name(), step.arguments()))
                    .toList();
        }
    }

    private static String refusal(String code, String variant) {
        return replies(List.of(MACHINE.protocol().step("run", Data.field("code", code.replace('/', '\n')))), variant)
                .get(0)
                .fields("fault")
                .text("message", "");
    }

    @Property(seed = "1", tries = 3_000)
    void bothFormsHaveOneMeaning(@ForAll long seed) {
        List<Step> steps = MACHINE.fuzzing()
                .generate(
                        new java.util.SplittableRandom(seed),
                        new Fuzzing.Scope(List.of("storage", "identity", "power", "clock"), true),
                        Optional.empty());
        assertThat(replies(steps, "bytecode")).isEqualTo(replies(steps, "tree"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stack  | loop N:/ push 1   | 1000000 | 1000001
            output | loop N:/ emit ""  | 123361  | 123362
            step   | loop N:/ loop 0:  | 2000000 | 10000001
            """)
    void aLimitHoldsFromBothSides(String limit, String code, String within, String past) {
        for (String variant : MACHINE.variants()) {
            assertThat(refusal(code.replace("N", within), variant)).isEmpty();
            assertThat(refusal(code.replace("N", past), variant)).contains("the " + limit + " limit");
        }
    }

    @Property(seed = "1", tries = 2_000)
    void theTraceOfADamagedProgramGivesTheRepliesOfTheReference(@ForAll long seed) {
        RandomGenerator random = new java.util.SplittableRandom(seed);
        List<String> damage =
                List.of("", " ", "\t", "\n", "\n    ", ":", "\"", "#", "\nend\n", "\nelse:\n", "0", "\u00a0");
        List<Step> steps = MACHINE
                .fuzzing()
                .generate(
                        random,
                        new Fuzzing.Scope(MACHINE.protocol().features(), true),
                        Optional.of(CELLS.get(random.nextInt(CELLS.size()))))
                .stream()
                .takeWhile(step -> !step.command().equals(Protocol.BEGIN))
                .map(step -> step.arguments()
                        .findText("code")
                        .filter(code -> !code.isEmpty())
                        .map(code -> {
                            int at = random.nextInt(code.length());
                            String damaged = code.substring(0, at)
                                    + damage.get(random.nextInt(damage.size()))
                                    + code.substring(at + 1);
                            return MACHINE.protocol().step("run", Data.field("code", damaged));
                        })
                        .orElse(step))
                .toList();

        Trace trace = Trace.of(MACHINE, steps, new ReferenceOptions(50_000, "tree"), rule -> false);

        if (!trace.isUnfit()) {
            assertThat(trace.replies()).extracting(Trace.Reply::given).isEqualTo(replies(steps, "tree"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            push 1/push 2/add                                 |
            push 0/if:/    push 1/else:/    push 2/end        |
            push 1/push 2/eq/if:/    emit "a"                 |
            push 1/push 2/eq/store x                          | TRUTH.3
            push 1e3                                          | DSL.9
            push 1 2                                          | DSL.8
            push 1/store Total                                | DSL.10
            loop 2:/  push 1                                  | DSL.7
            loop 2:/    push 1/# why/    push 2               | DSL.5
            loop 2:/    push 1/end                            | DSL.4
            push 0/while:/    push 1/    pop                  | DSL.12
            push 1/def f():/    negate/call f                 | CALL.5
            """)
    void aProgramLeansOnJustTheConventionsThatDecideIt(String code, String convention) {
        List<Step> steps = List.of(MACHINE.protocol().step("run", Data.field("code", code.replace('/', '\n'))));

        Trace trace = Trace.of(MACHINE, steps, ReferenceOptions.defaults(MACHINE), rule -> true);

        assertThat(trace.rules().stream().filter(rule -> !MACHINE.catalogue().isRequired(rule)))
                .containsExactlyElementsOf(Stream.ofNullable(convention).toList());
    }

    @Test
    void blocksNestAHundredDeep() {
        IntFunction<String> dsl = depth -> IntStream.range(0, depth)
                .mapToObj(level -> " ".repeat(level) + "loop 1:\n")
                .collect(Collectors.joining());
        IntFunction<String> json =
                depth -> "[{\"Loop\": {\"count\": 1, \"body\": ".repeat(depth) + "[]" + "}}]".repeat(depth);
        assertThat(Listing.json(DslParser.parse(dsl.apply(100))))
                .isEqualTo(Listing.json(JsonFormParser.parse(json.apply(100))));
        assertThatThrownBy(() -> DslParser.parse(dsl.apply(101))).hasMessageContaining("nesting limit");
        assertThatThrownBy(() -> JsonFormParser.parse(json.apply(101))).hasMessageContaining("nesting limit");
        assertThatThrownBy(() -> JsonFormParser.parse("[".repeat(100_000))).isInstanceOf(ParseError.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.dsl  | push 1/if:/    puhs 2         | a.dsl:3: column 5: UnknownCommand: unknown command 'puhs'; did you mean 'push'?
            a.dsl  | if:/  loop 2:/     push x     | a.dsl:3: column 11: InvalidPushValue
            a.dsl  | pop//load                     | a.dsl:3: column 5: MissingVariable
            a.dsl  | if: # why                     | a.dsl:1: column 1: UnknownCommand: a header must end with its colon
            a.json | [/"Pop",/  {"Push": "x"}]     | a.json:3: column 12: InvalidJson: expected a number
            a.json | [/"Pop"/"Pop"]                | a.json:3: column 1: InvalidJson
            """)
    void aMistakeHasItsLineAndColumn(String name, String text, String message) {
        assertThatThrownBy(() -> MACHINE.tools().assemble(new TextFile(name, text.replace('/', '\n')), note -> {}))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aRunCanBeSteppedAndItsSnapshotsStay() {
        Vm vm = new Vm();
        Execution execution = Execution.ofTree(vm, DslParser.parse("push 1\nstore x"), 10, Tracer.NONE);
        execution.step();
        State first = vm.snapshot();
        execution.step();
        assertThat(execution.isRunning()).isFalse();
        assertThat(first).isEqualTo(new State(List.of(1.0), Map.of(), List.of(), List.of()));
        assertThat(vm.snapshot().memory()).isEqualTo(Map.of("x", 1.0));
    }

    @ParameterizedTest
    @CsvSource({"tree, 7, The motion is carried, [300.0]", "bytecode, 2, The motion falls, [0.0]"})
    void execPrintsEventsAndTheStack(String variant, int support, String event, String stack) {
        assertThat(Cli.run(
                                "exec",
                                "--machine",
                                "covm",
                                "--variant",
                                variant,
                                "docs/examples/covm/budget.dsl",
                                "--param",
                                "support=" + support)
                        .exits(0)
                        .out()
                        .lines())
                .containsExactly(event, "stack: " + stack);
    }

    @Test
    void execNamesTheLineOfAnError() {
        assertThat(Cli.run("exec", "--machine", "covm", "docs/examples/covm/budget.dsl")
                        .exits(1)
                        .out())
                .contains("VariableNotFound at line 8 (load support)");
    }

    @Test
    void eachDepartureOfTheRealVmIsDecided() {
        assertThat(Kit.builtIn("covm").stream()
                        .flatMap(each -> each.tags().stream())
                        .distinct())
                .containsAll(
                        IntStream.rangeClosed(1, 35).mapToObj(row -> "D" + row).toList());
    }
}
