package org.vmtck.machines.telltale;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vmtck.Kit;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;
import org.vmtck.cli.Cli;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Step;
import org.vmtck.tools.fuzz.Oracle;

class TelltaleTest {
    private static final Machine MACHINE = Kit.machine("telltale");

    private static Step step(String yaml) {
        return MACHINE.protocol()
                .step(
                        "run",
                        Reading.document(
                                new TextFile("a.image", yaml),
                                MACHINE.protocol().commands().get(0).arguments()));
    }

    private static Data.Fields run(String yaml) {
        try (Implementation.Session session =
                MACHINE.reference(new ReferenceOptions(1_000_000, "")).begin()) {
            return session.answer("run", step(yaml).arguments());
        }
    }

    /** A's type. Its Mus nest and share names, and a variable is any of those {@code bound} around it. */
    private static String type(Random random, int depth, String bound) {
        if (depth == 0) {
            return !bound.isEmpty() && random.nextBoolean() ? "" + bound.charAt(random.nextInt(bound.length())) : "end";
        }
        String name = List.of("x", "y", "", "").get(random.nextInt(4));
        String branches = IntStream.range(0, random.nextInt(3) == 0 ? 2 + random.nextInt(2) : 1)
                .mapToObj(i -> "l" + i + ". " + type(random, depth - 1, bound + name))
                .collect(Collectors.joining(", "));
        return (name.isEmpty() ? "" : "mu " + name + ". ") + (random.nextBoolean() ? "!B{" : "?B{") + branches + "}";
    }

    private static List<Data> values(Data.Fields reply, String call, String role) {
        return reply.records("calls", each -> each).stream()
                .filter(each ->
                        each.text("call").equals(call) && each.text("role").equals(role))
                .map(each -> each.get("value"))
                .toList();
    }

    @Property(seed = "1", tries = 300)
    void rolesOfDualTypesNeverFaultAndReceiveWhatWasSent(@ForAll long seed) {
        Random random = new Random(seed);
        String type = type(random, 1 + random.nextInt(5), "");
        String dual = type.replace("!B", "?A").replace("?B", "!A");
        String freshPayloads = IntStream.range(0, 100)
                .mapToObj(n -> "{call: step, times: 1, write: [{register: 1, value: " + n + "}]}")
                .toList()
                .toString();
        Data.Fields reply =
                run("{rounds: 120, image: {A: '" + type + "', B: '" + dual + "'}, handler: " + freshPayloads + "}");
        assertThat(reply.text("result", "a fault")).as(type).isIn("AllDone", "MaxRoundsExceeded");
        assertThat(values(reply, "recv", "A").size()
                        + values(reply, "recv", "B").size())
                .isPositive();
        Map.of("A", "B", "B", "A").forEach((sender, receiver) -> {
            List<Data> sent = values(reply, "send", sender);
            List<Data> received = values(reply, "recv", receiver);
            assertThat(received)
                    .as(type)
                    .isEqualTo(reply.text("result").equals("AllDone") ? sent : sent.subList(0, received.size()));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trace | {rounds: N, image: {A: {code: "Invoke go\\\\nJump 0"}}} | 99999 | 100000
            step  | {rounds: N, image: {A: {code: Jump 0}}}                 | 1000000 | 1000001
            size  | {config: {num_registers: N}, image: {A: end, B: end}}   | 250000 | 250001
            """)
    void aLimitHoldsFromBothSides(String limit, String yaml, String within, String past) {
        String text = yaml.replace("\\\\n", "\\n");
        assertThat(run(text.replace("N", within)).find("fault")).isEmpty();
        assertThat(run(text.replace("N", past)).fields("fault").text("message")).contains("the " + limit + " limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            '!B{m end}'                | expected '.', but found 'end'
            '!B{m. end'                | expected '}', but found the end
            '!B{m:Int. end}'           | 'Int' is no value type
            {code: 'Sned r0, r1'}      | did you mean 'Send'?
            {code: Send r0}            | Send takes chan, val
            {code: Jump nowhere}       | unknown label 'nowhere'
            {code: 'Move r1, r65536'}  | from 0 to 65535
            {tpye: end}                | did you mean 'type'?
            """)
    void aMistakeInAnImageHasItsLine(String role, String message) {
        assertThatThrownBy(() -> run("image:\n  A: " + role))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("a.image:2: ")
                .hasMessageContaining(message);
    }

    @Test
    void aTypeHasANestingLimit() {
        assertThat(run("image: {A: '" + "mu x. ".repeat(100) + "end'}").text("result"))
                .isEqualTo("AllDone");
        assertThatThrownBy(() -> run("image: {A: '" + "mu x. ".repeat(101) + "end'}"))
                .hasMessageContaining("nesting limit");
    }

    @Test
    void instructionsHaveTheJsonOfTheRealVm() {
        String code = "Set r1, 7\nInvoke r2\nChoose r0, {a: 1}\nOpen [A], {A: '!B{m:String. x}'}, all, {A: r1}\nHalt\n";
        byte[] json = MACHINE.tools().assemble(new TextFile("a", code), note -> {});
        assertThat(new String(json, UTF_8).replace('"', '\'')).isEqualToIgnoringWhitespace("""
                [{'Set': {'dst': 1, 'val': {'Nat': 7}}}, {'Invoke': {'action': 2, 'dst': null}}, {'Choose': {'chan': 0, 'table': [['a', 1]]}},
                 {'Open': {'roles': ['A'], 'local_types': [['A', {'Send': {'partner': 'B', 'branches': [[{'name': 'm'}, 'String', {'Var': 'x'}]]}}]],
                           'handlers': [[['A', 'A'], 'h']], 'dsts': [['A', 1]]}}, 'Halt']
                """);
        assertThat(MACHINE.tools()
                        .assemble(
                                new TextFile("b", MACHINE.tools().disassemble(json, new Location("a", 0))), note -> {}))
                .isEqualTo(json);
    }

    @Test
    void execDrawsASequenceChart() {
        assertThat(Cli.run("exec", "--machine", "telltale", "docs/examples/telltale/order.image")
                        .exits(0)
                        .out()
                        .lines())
                .containsSubsequence(
                        "tick  Buyer          Seller         Shipper",
                        "   1  |-- ask ------>|              |",
                        "   7  |<- price -----|              |",
                        "  20  |<- parcel -------------------|",
                        "AllDone at tick 24");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Set r1, 1", "Jump 0\\nHalt", "Spawn 2, []\\nHalt", "Jump 2\\nHalt\\nYield"})
    void theShrinkerIsGivenNoProgramThatMissesItsHalt(String code) {
        assertThat(Oracle.expect(MACHINE, List.of(step("image: {A: {code: \"" + code + "\"}}")), true))
                .isEmpty();
        assertThat(Oracle.expect(MACHINE, List.of(step("image: {A: {code: Halt}}")), true))
                .isPresent();
    }

    @Test
    void theFuzzerLeavesOpenWhatAnInstructionWithABadChanCosts() {
        List<Step> steps = List.of(step("image: {A: {code: \"Send r16, r1\\nHalt\"}}"), step("{}"));
        assertThat(Oracle.expect(MACHINE, steps, true).orElseThrow().steps())
                .allMatch(each -> each.expect().has("tick")
                        && !each.expect().fields("coroutines").fields("0").has("budget"));
    }
}
