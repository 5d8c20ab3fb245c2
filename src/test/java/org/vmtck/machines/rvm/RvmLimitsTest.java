package org.vmtck.machines.rvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.Kit;
import org.vmtck.ParserFuzzTest;
import org.vmtck.base.text.TextFile;
import org.vmtck.machines.rvm.api.Settings;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.syntax.Envelope;
import org.vmtck.machines.rvm.syntax.Image;
import org.vmtck.machines.rvm.vm.Builtins;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Fault;
import org.vmtck.machines.rvm.vm.Host;
import org.vmtck.machines.rvm.vm.RegoVm;
import org.vmtck.machines.rvm.vm.Tracer;

/** Each limit of the reference from both sides, in the tests' heap of 512 MB. */
class RvmLimitsTest {
    /** The message of the fault, or empty. The input is an array of so many items. */
    private static String refusal(String code, int items, long instructions) {
        RegoVm vm = new RegoVm(new Host(Dialect.V0_9, Builtins.STANDARD, 3_000_000, Tracer.NONE));
        vm.configure(new Settings(false, false, false, instructions, Set.of()));
        vm.setInput(new Value.Array(Collections.nCopies(items, Value.NULL)));
        vm.load(RvmTest.program(code));
        Fault fault = catchThrowableOfType(Fault.class, vm::execute);
        return fault == null ? "" : fault.getMessage();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            value depth | LoadNull r0 | ArrayCreate r0, [r0]          | 200  | 201
            value size  | LoadNull r0 | ArrayCreate r0, [r0, r0]      | 17   | 18
            number size | Load r0, 2  | Mul r0, r0, r0                | 16   | 17
            step        | LoadNull r0 | LoadNull r0/LoadNull r0/LoadNull r0/LoadNull r0/LoadNull r0/LoadNull r0/LoadNull r0/LoadNull r0/LoadNull r0 | 299000 | 300000
            work        | LoadNull r0 | Eq r0, r1, r1                 | 8000 | 8300
            """)
    void aLoopMeetsALimit(String limit, String before, String body, int within, int past) {
        String code = before + "/LoadInput r1/LoopStart ForEach, r1, r2, r3, r4, body, end/body: " + body
                + "/LoopNext body, end/end: Return r4";

        assertThat(refusal(code, within, Long.MAX_VALUE)).isEmpty();
        assertThat(refusal(code, past, Long.MAX_VALUE)).contains("the " + limit + " limit");
    }

    @Test
    void frames() {
        String endless = ".rule again, Complete, [[body]], {registers: 255}/body: CallRule r0, again/RuleReturn";

        assertThat(refusal(endless, 0, 100_000)).contains("instruction limit");
        assertThat(refusal(endless, 0, 100_001)).contains("the frame limit");
    }

    @Test
    void memory() {
        String hoarding =
                ".rule again, Complete, [[body]]/body: LoadInput r1/ArrayPush r1, r1/CallRule r0, again/RuleReturn";

        assertThat(refusal(hoarding, 100_000, 3 * 12)).contains("instruction limit");
        assertThat(refusal(hoarding, 100_000, 3 * 25)).contains("the memory limit");
    }

    @Provide
    Arbitrary<byte[]> envelopes() {
        byte[] sound = Kit.machine("rvm")
                .tools()
                .assemble(
                        new TextFile(
                                "",
                                TextFile.read(Path.of("docs/examples/rvm/allow.rvm"))
                                                .text()
                                        + ".entry a, 0\n.source a, b\nLoad r0, [1.5, {set: [-1]}, 99999999999999999999999]\nBuiltinCall r0, abs, [r1]\n"),
                        note -> {});
        Arbitrary<Integer> place = Arbitraries.integers()
                .between(0, sound.length - 1)
                .withDistribution(net.jqwik.api.RandomDistribution.uniform());
        return Combinators.combine(
                        place.list().ofMaxSize(3),
                        Arbitraries.of(0, 1, 4, 6, 127, 251, 252, 253, 255),
                        place.injectNull(0.8))
                .as((places, value, cut) -> {
                    byte[] damaged = sound.clone();
                    places.forEach(at -> damaged[at] = value.byteValue());
                    return cut == null ? damaged : Arrays.copyOf(damaged, cut);
                });
    }

    @Property(seed = "1", tries = 5_000)
    void aDamagedEnvelopeIsRefusedOrLoadsAndThenRunsOrFaults(@ForAll("envelopes") byte[] envelope) {
        Throwable thrown = org.assertj.core.api.Assertions.catchThrowable(() -> {
            RegoVm vm = new RegoVm(new Host(Dialect.V0_9, Builtins.STANDARD, 1_000, Tracer.NONE));
            vm.load(Envelope.of(Dialect.V0_9).read(envelope, Builtins.STANDARD).program());
            vm.execute();
        });

        assertThat(thrown == null || thrown instanceof Fault).as("%s", thrown).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0401, 200, true", "0401, 201, false", "0401, 500000, false", "04fdffffffffffffff7f, 1, false"})
    void literalsThatAreDeepOrClaimToBeHuge(String prefix, int times, boolean isComplete) {
        byte[] sound = Envelope.of(Dialect.V0_9).write(Image.of(RvmTest.program("Halt")));
        byte[] literals = HexFormat.of().parseHex("01" + prefix.repeat(times) + "00");
        ByteBuffer envelope =
                ByteBuffer.allocate(sound.length + literals.length).order(ByteOrder.LITTLE_ENDIAN);
        envelope.put(sound, 0, 27)
                .put(literals)
                .put(sound, 28, sound.length - 28)
                .putInt(16, literals.length);

        assertThat(Envelope.of(Dialect.V0_9)
                        .read(envelope.array(), Builtins.STANDARD)
                        .isComplete())
                .isEqualTo(isComplete);
    }

    @Provide
    Arbitrary<String> assembly() {
        return ParserFuzzTest.damaged(
                TextFile.read(Path.of("docs/examples/rvm/allow.rvm")).text()
                        + "ObjectCreate r0, {}, [[a, r1]], [[r1, r1]]\nBuiltinCall r0, abs, [r1]\n.entry a, 0\n");
    }

    @Property(seed = "1", tries = 1_500)
    void anyAssemblyGivesAProgramOrOurError(@ForAll("assembly") String text) {
        ParserFuzzTest.assertValueOrBadInput(
                () -> Kit.machine("rvm").tools().assemble(new TextFile("a.rvm", text), note -> {}));
    }
}
