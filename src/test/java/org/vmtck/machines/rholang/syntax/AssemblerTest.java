package org.vmtck.machines.rholang.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.vm.Opcode;

class AssemblerTest {
    @Provide
    Arbitrary<List<Instruction>> programs() {
        Arbitrary<Integer> anyByte = Arbitraries.integers().between(0, 255);
        Arbitrary<Instruction> plain = Combinators.combine(
                        Arbitraries.of(Opcode.class), Arbitraries.integers().between(0, 65535))
                .as(Opcode::with);
        return Arbitraries.oneOf(
                        plain,
                        Combinators.combine(anyByte, anyByte, anyByte, anyByte).as(Instruction::new))
                .list()
                .ofMaxSize(30);
    }

    @Property(seed = "1", tries = 500)
    void aListingAssemblesToTheSameBytes(@ForAll("programs") List<Instruction> code, @ForAll boolean numbered) {
        Assembly assembly = Assembler.assemble(Disassembler.listing(code, numbered), 0);

        assertThat(assembly.problems()).isEmpty();
        assertThat(assembly.code()).isEqualTo(code);
        assertThat(Bytecode.decode(Bytecode.encode(code))).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            push_int -32768           | 10000080
            PUSH_INT 65535 ; all ones | 1000ffff
            PUSH_INT 0x1F             | 10001f00
            Push_Bool TRUE            | 12000100
            0005: TELL 0x3, 0x1       | 80000301
            .word 10070800            | 10070800
            ADD 1 2                   | 30000102
            here: JUMP here           | 01000000
            PUSH_STR "a;b"            | 11000000
            """)
    void everyFormOfALine(String line, String hex) {
        Assembly assembly = Assembler.assemble(line, 0);

        assertThat(assembly.problems()).isEmpty();
        assertThat(Bytecode.toHex(assembly.code())).isEqualTo(hex);
    }

    @Test
    void textsArePooledOnceAfterThePoolThatIsGiven() {
        Assembly assembly = Assembler.assemble("PUSH_STR \"a\\n\"\nPUSH_STR \"\\u00e9\"\nPUSH_STR \"a\\n\"", 2);

        assertThat(assembly.strings()).containsExactly("a\n", "\u00e9");
        assertThat(assembly.code()).extracting(Instruction::op16).containsExactly(2, 3, 2);
    }
}
