package org.vmtck.machines.telltale;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vmtck.Kit;
import org.vmtck.api.Unsupported;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;
import org.vmtck.machines.telltale.protocol.Commands;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;

/** What the editions spell differently, and what each makes of the other's requests and replies. */
class TelltaleEditionsTest {
    private static final Machine FIRST = Kit.machine("telltale");
    private static final Machine LATER = Kit.machine("telltale-22");
    private static final String COMMAND = """
            DeclareCommand Store, put, true
            OperationLifecycle Begin, save, A, 9, [call]
            call: NominalCommand Store.put, save, A, 9, r1, ok, err
            ok: Offer r0, done
            OperationLifecycle Resolve, save, Success, r1
            Halt
            err: Offer r0, failed
            OperationLifecycle Resolve, save, Cancelled
            Halt
            """;

    private static byte[] assembled(Machine machine, String code) {
        return machine.tools().assemble(new TextFile("a.tasm", code), note -> {});
    }

    private static Data.Fields reply(Machine machine, String trace) {
        Data json = Json.read(("{'trace': " + trace + "}").replace('\'', '"').getBytes(UTF_8));
        return Reading.ofWire("reply").read(machine.protocol().commands().get(0).reply(), json);
    }

    private static Data.Fields played(String code, Machine writtenFor, Machine on) {
        String yaml = "image: {A: {code: " + YamlText.flow(new Data.Text(code), Integer.MAX_VALUE) + "}}";
        try (Implementation.Session session =
                on.reference(ReferenceOptions.defaults(on)).begin()) {
            return session.answer("run", new Commands(writtenFor.edition()).read("run", new TextFile("a", yaml)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"telltale", "telltale-22"})
    void anEventOfAnUnknownKindIsDropped(String edition) {
        Machine machine = Kit.machine(edition);
        assertThat(reply(machine, "[{'TimeoutIssued': {'tick': 1}}, {'Halted': {'coro_id': 0}}, 'Idle', {'Odd': 7}]"))
                .isEqualTo(reply(machine, "[{'Halted': {'coro_id': 0}}]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[7]", "[{}]", "[{'Halted': {'coro_id': 'x'}}]", "['Halted']"})
    void aMalformedEventIsStillRefused(String trace) {
        assertThatThrownBy(() -> reply(FIRST, trace))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("trace");
    }

    @Test
    void anEndingIsEmittedInTheLaterEditionAlone() {
        String trace = "[{'SessionTerminal': {'tick': 1, 'session': 0, 'reason': {'Closed': {}}}}]";
        assertThat(reply(LATER, trace).fields("emitted").items("SessionTerminal"))
                .hasSize(1);
        assertThat(reply(LATER, trace).items("trace")).isEmpty();
        assertThat(reply(FIRST, trace)).isEqualTo(reply(FIRST, "[]"));
    }

    @Test
    void invokeLosesItsDst() {
        assertThat(new String(assembled(LATER, "Invoke go"), UTF_8))
                .isEqualToIgnoringWhitespace("[{\"Invoke\": {\"action\": \"go\"}}]");
    }

    @Test
    void commandsSurviveDisassembly() {
        byte[] json = assembled(LATER, COMMAND);
        String listing = LATER.tools().disassemble(json, new Location("a", 0));
        assertThat(listing).contains("1: OperationLifecycle Begin, save, A, 9, [2]");
        assertThat(assembled(LATER, listing)).isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            telltale    | DeclareCommand Store, put, true                 | this edition has no DeclareCommand; give --edition 22
            telltale-22 | Invoke go, r1                                   | Invoke takes action, but
            telltale-22 | NominalCommand Store.put, save, A, 9, r1, 1, 3  | unknown command 'Store.put'
            telltale-22 | OperationLifecycle Awiat, save                  | did you mean 'Await'?
            telltale-22 | OperationLifecycle                              | unknown transition
            telltale-22 | OperationLifecycle Resolve, save                | Resolve takes operation, outcome, payload
            telltale-22 | OperationLifecycle Begin, save, A, 0, []        | from 1 to
            """)
    void aMistakeHasItsLine(String edition, String line, String message) {
        assertThatThrownBy(() -> assembled(Kit.machine(edition), "Yield\n" + line))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("a.tasm:2: ")
                .hasMessageContaining(message);
    }

    @Test
    void eachReferenceTakesOfTheOtherEditionWhatHasAMeaning() {
        assertThat(played("Invoke go, r99\nHalt", FIRST, LATER).text("result")).isEqualTo("AllDone");
        assertThat(played("Invoke go\nHalt", LATER, FIRST).text("result")).isEqualTo("AllDone");
        assertThatThrownBy(() -> played(COMMAND, LATER, FIRST)).isInstanceOf(Unsupported.class);
    }
}
