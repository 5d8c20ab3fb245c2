package org.vmtck.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.play.results.Verdict;

/** The five forms in which the real Rholang toolchain prints a program. */
public class ListingsTest extends Workspace {
    private static final String COMPACT = "PUSH_STR 0x01\nPUSH_INT 0xfffe\nCREATE_LIST 0x02\n";
    private static final String VERBOSE = """
            Process: p
            Instructions: 3

            String Pool:
              [0]: Str("unused")
              [1]: Str("a;  b")

            Bytecode:
              0000: PUSH_STR 0x01  ; a string
              0001: PUSH_INT 0xfffe  ; a number
              0002: CREATE_LIST 0x02  ; both
            """;
    private static final String ASSEMBLY = """
            ; Process: p

            .string_pool
              str_0: Str("unused")
              str_1: Str("a;  b")

            .code
              L0000:  PUSH_STR 0x01
              L0001:  PUSH_INT 0xfffe
              L0002:  CREATE_LIST 0x02
            """;
    private static final String HEXDUMP = """
            Process: p
            Size: 3 instructions (12 bytes)

            0000:  11 00 01 00  |PUSH_STR 0x01|
            0004:  10 00 fe ff  |PUSH_INT 0xfffe|
            0008:  60 00 02 00  |CREATE_LIST 0x02|
            """;
    private static final String DISPLAY = """
            === Process: p ===

            [String Pool] (2 entries)
              [0]: Str("unused")
              [1]: Str("a;  b")

            [Bytecode] (3 instructions)
              0000: PUSH_STR 0x01
              0001: PUSH_INT 0xfffe
              0002: CREATE_LIST 0x02
            """;

    public static Stream<String> withStrings() {
        return Stream.of(VERBOSE, ASSEMBLY, DISPLAY, "\u001b[1m" + VERBOSE.replace("\n", "\u001b[0m \r\n"));
    }

    public static Stream<String> withoutStrings() {
        return Stream.of(COMPACT, HEXDUMP);
    }

    @ParameterizedTest
    @MethodSource({"withStrings", "withoutStrings"})
    void everyFormAssemblesToTheSameBytes(String listing) {
        assertThat(Cli.withInput(listing, "asm", "-").exits(0).out()).isEqualTo("110001001000feff60000200\n");
    }

    @ParameterizedTest
    @MethodSource("withStrings")
    void aFormWithThePoolRuns(String listing) {
        assertThat(Cli.run("exec", file("a.txt", listing.getBytes(UTF_16)))
                        .exits(0)
                        .out())
                .isEqualTo("['a;  b', -2]\n");
    }

    @ParameterizedTest
    @MethodSource("withoutStrings")
    void aFormWithoutThePoolIsRefused(String listing) {
        assertThat(exec(listing).exits(2).err())
                .contains("lacks the pool of strings", "verbose, assembly and display")
                .doesNotContain("constants");
    }

    @Test
    void onlyDisplayHasConstants() {
        assertThat(exec(VERBOSE.replace("PUSH_INT 0xfffe", "PUSH_CONST 0x00"))
                        .exits(2)
                        .err())
                .contains("lacks the pool of constants", "the display form")
                .doesNotContain("strings");
    }

    @Test
    void assemblyWithoutAPoolStillFaults() {
        assertThat(exec("Bytecode:\nPUSH_STR 0").exits(1).out()).startsWith("InvalidOperand");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Int(-9223372036854775808)               | -9223372036854775808
            Float(1e21)                             | {float: '1.0E21'}
            Float(-inf)                             | {float: '-Infinity'}
            BigInt(-18446744073709551616)           | {bigint: '-18446744073709551616'}
            BigRat(Ratio { numer: -2, denom: 7 })   | {bigrat: '-2/7'}
            FixedPoint { unscaled: -5, scale: 3 }   | {fixed: '-0.005'}
            Str("\\\\n \\" \\u{1f600}")             | '\\n " \uD83D\uDE00'
            """)
    void constantsAreSpelledAsRustDoes(String member, String result) {
        assertThat(exec(pushing(member)).exits(0).out()).isEqualTo(result + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Int(9223372036854775808)
            BigRat(Ratio { numer: 1, denom: 0 })
            FixedPoint { unscaled: 1, scale: 2000000000 }
            Str("\\u{110000}")
            Str("a"b")
            Str("a\\")
            """)
    void aConstantThatIsNoValueIsRefused(String member) {
        assertThat(exec(pushing(member)).exits(2).err()).contains("a.txt:2: expected a value");
    }

    @Test
    void aDamagedListingIsRefused() {
        assertThat(exec(DISPLAY.replace("  0002: CREATE_LIST 0x02\n", ""))
                        .exits(2)
                        .err())
                .contains("a.txt:7: this heading counts 3, but 2 follow");
        assertThat(exec(ASSEMBLY.replace("  str_0: Str(\"unused\")\n", ""))
                        .exits(2)
                        .err())
                .contains("a.txt:4: expected the number 0, but found 1");
        assertThat(exec(VERBOSE + VERBOSE).exits(2).err()).contains("a.txt:12: a second process");
        assertThat(exec(VERBOSE.replace("CREATE_LIST", "CREATE_LUST")).exits(2).err())
                .contains("a.txt:11: unknown opcode 'CREATE_LUST'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POP                                | POP.2
            PUSH_NIL/STORE_LOCAL 0             | STORE_LOCAL.2
            STORE_LOCAL 0                      | STORE_LOCAL.3
            CONT_STORE                         | CONT_STORE.4
            CONT_RESUME                        | CONT_RESUME.4
            EVAL                               | EVAL.5
            PUSH_STR "a"/PUSH_STR "b"/CMP_GTE  | CMP_GTE.2
            """)
    void execTellsOfARuleThatTheCompilerLeansOn(String code, String rule) {
        assertThat(exec(code.replace('/', '\n')).exits(1).out().lines().skip(1))
                .singleElement()
                .asString()
                .contains("the real compiler", rule, "known failure");
    }

    @Test
    void otherFaultsGetNoSuchNote() {
        assertThat(List.of("ADD", "LOAD_LOCAL 0", "PUSH_STR \"a\"\nPUSH_INT 1\nCMP_LT"))
                .allSatisfy(code -> assertThat(exec(code).exits(1).out()).hasLineCount(1));
    }

    @Test
    void aCaseNamesAFileBesideItsSuiteAndMayAddThePoolThatItLacks() {
        file("suites/built/whole.txt", DISPLAY);
        file("suites/built/bare.txt", HEXDUMP);
        run(file("suites/a.yaml", """
                cases:
                  - {name: whole, code: {file: built/whole.txt}, expect: {result: ['a;  b', -2]}}
                  - {name: bare, code: {file: built/bare.txt}, strings: [x, y], expect: {result: [y, -2]}}
                  - {name: wrong, code: {file: built/whole.txt}, expect: {result: 0}}
                """)).exits(1);
        assertThat(verdicts()).containsExactly(Verdict.PASSED, Verdict.PASSED, Verdict.FAILED);
    }

    @Test
    void aFileThatCannotServeIsAMistakeOfItsCase() {
        file("whole.txt", DISPLAY);
        file("bare.txt", COMPACT);
        assertThat(run(file("a.yaml", """
                cases:
                  - {name: a, code: {file: bare.txt}, expect: {result: 1}}
                  - {name: b, code: {file: gone.txt}, expect: {result: 1}}
                  - {name: c, code: {file: whole.txt}, strings: [x], expect: {result: 1}}
                  - {name: d, code: {path: whole.txt}, expect: {result: 1}}
                """)).exits(2).err())
                .containsSubsequence(
                        "a.yaml:2: ",
                        "bare.txt: the listing lacks the pool of strings",
                        "a.yaml:3: ",
                        "gone.txt: cannot be read",
                        "a.yaml:4: the listing has its own pool of strings",
                        "a.yaml:5: unknown key 'path'");
    }

    private Cli exec(String listing) {
        Path file = file("a.txt", listing);
        return Cli.run("exec", file);
    }

    private static String pushing(String member) {
        return "[Constants Pool] (1 entries)\n[0]: " + member
                + "\n[Bytecode] (1 instructions)\n0000: PUSH_CONST 0x00\n";
    }
}
