package org.vmtck.tools.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.Kit;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.TextFile;

/** On a little document, each of whose statements has a rule that is named for its line. */
class DriftTest {
    private static final String KETTLE = """
            ## 1. Kettle

            The kettle holds 2 litres, e.g. for tea. It never boils dry.

            - `FILL` adds a cup, if level < 8
            - It then beeps.
            - `POUR` takes a cup

            """;
    private static final String OVEN = """
            ## 2. Oven

            | Knob | Does |
            |---|---|
            | Bake | heats from below. Slowly. |

            - The door locks above 300 degrees.
            - It then beeps.

            ```
            fn cool(minutes: u8) {
            }
            ```

            """;
    private static final String TEXT = KETTLE + OVEN;

    private static Document read(String text) {
        return Document.of(TextFile.decode("kitchen.md", text.getBytes(UTF_8)));
    }

    private static Ledger ledgerOf(String text) {
        return new Ledger(
                Kit.RHOLANG,
                "the kitchen",
                read(text).statements().stream()
                        .map(each -> each.isHeading()
                                ? Entry.blank(each.line(), each.fingerprint()).asHeading()
                                : new Entry(
                                        each.line(),
                                        each.fingerprint(),
                                        List.of("LINE." + each.line()),
                                        Optional.empty(),
                                        ""))
                        .toList());
    }

    private static DocumentCoverage against(String text) {
        return DocumentCoverage.of(ledgerOf(TEXT), read(text));
    }

    private static Stream<String> drift(DocumentCoverage coverage) {
        return coverage.drift().stream()
                .map(each -> each.was().rules().get(0) + " "
                        + each.now().map(Statement::text).orElse("went"));
    }

    private static Stream<String> statements(String text) {
        return read(text).statements().stream().map(each -> each.line() + " " + each.text());
    }

    @Test
    void aStatementIsASentenceAHeadingARowOrALineOfCode() {
        assertThat(statements(TEXT))
                .containsExactly(
                        "1 1. Kettle",
                        "3 The kettle holds 2 litres, e.g. for tea.",
                        "3 It never boils dry.",
                        "5 FILL adds a cup, if level < 8",
                        "6 It then beeps.",
                        "7 POUR takes a cup",
                        "9 2. Oven",
                        "11 Knob | Does",
                        "13 Bake | heats from below. Slowly.",
                        "15 The door locks above 300 degrees.",
                        "16 It then beeps.",
                        "19 fn cool(minutes: u8) {");
    }

    @Test
    void listsAndTablesThatWereCopiedFromAPageAreTakenApart() {
        assertThat(statements("""
                        It has:
                          • a lid
                          • a `spout. And • more`

                        Knobs, dials, etc. are listed. See vs. below.
                        | Knob | Does |
                        Bake | Heats. From
                        below |
                        Slowly |
                        That is all. <!-- Or is it? -->
                        """))
                .containsExactly(
                        "1 It has:",
                        "2 a lid",
                        "3 a spout. And • more",
                        "5 Knobs, dials, etc. are listed.",
                        "5 See vs. below.",
                        "6 Knob | Does",
                        "7 Bake | Heats. From below | Slowly",
                        "10 That is all.");
    }

    @Test
    void aFingerprintIsMadeAsTheCataloguesExpect() {
        assertThat(Fingerprint.of("It never boils dry.").written()).isEqualTo("e52c5eee55-8dcb5483b22b1f63");
    }

    static Stream<Named<UnaryOperator<String>>> noChanges() {
        return Stream.of(
                Named.of("no-break spaces", text -> text.replace(". It", ".\u00A0It")),
                Named.of("a byte-order mark and CRLF", text -> "\uFEFF" + text.replace("\n", "\r\n")),
                Named.of("CR", text -> text.replace('\n', '\r')),
                Named.of(
                        "new wrapping",
                        text -> text.replace("tea. It never ", "tea.\nIt never\n")
                                .replace(", if", ",\n  if")),
                Named.of("sections that moved", text -> OVEN.replace("2.", "1.") + KETTLE.replace("1.", "2.")),
                Named.of(
                        "other markup",
                        text -> text.replace("never", "**never**").replace("- ", "* ")),
                Named.of("a link", text -> text.replace("door", "[door](door.md)")),
                Named.of("a padded table", text -> text.replace("| Bake |", "|  Bake     |")),
                Named.of("a new heading", text -> text + "## 3. Sink\n"));
    }

    @ParameterizedTest
    @MethodSource("noChanges")
    void layoutIsNoChange(UnaryOperator<String> edit) {
        DocumentCoverage coverage = against(edit.apply(TEXT));
        assertThat(coverage.drift()).isEmpty();
        assertThat(coverage.percent()).isEqualByComparingTo("100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            never;      seldom;  LINE.3 It seldom boils dry.
            300;        3000;    LINE.15 The door locks above 3000 degrees.
            <;          <=;      LINE.5 FILL adds a cup, if level <= 8
            POUR;       Pour;    LINE.7 Pour takes a cup
            u8;         i8;      LINE.19 fn cool(minutes: i8) {
            from below; evenly;  LINE.13 Bake | heats evenly. Slowly.
            """)
    void aWordANumberOrAnOperatorIsAChange(String old, String fresh, String told) {
        DocumentCoverage coverage = against(TEXT.replace(old, fresh));
        assertThat(drift(coverage)).containsExactly(told);
        assertThat(coverage.unknown()).isEmpty();
        assertThat(coverage.percent()).isEqualByComparingTo("91.6");
    }

    @Test
    void aStatementThatChangedAndMovedIsFollowed() {
        assertThat(drift(against(OVEN + KETTLE.replace("2 litres", "3 litres"))))
                .containsExactly("LINE.3 The kettle holds 3 litres, e.g. for tea.");
    }

    @Test
    void whatWentIsToldFromWhatCame() {
        DocumentCoverage coverage = against(
                KETTLE.replace("- `POUR` takes a cup\n", "") + OVEN.replace("```\n\n", "```\n\nGuests may stay.\n"));
        assertThat(drift(coverage)).containsExactly("LINE.7 went");
        assertThat(coverage.unknown()).extracting(Statement::text).containsExactly("Guests may stay.");
        assertThat(coverage.percent()).isEqualByComparingTo("84.6");
    }

    @Test
    void aSentenceThatStandsTwiceIsToldApartByItsPlace() {
        assertThat(drift(against(KETTLE.replace("beeps", "whistles") + OVEN)))
                .containsExactly("LINE.6 It then whistles.");
        assertThat(drift(against(OVEN + KETTLE.replace("- It then beeps.\n", ""))))
                .containsExactly("LINE.6 went");
        assertThat(drift(against(KETTLE + OVEN.replace("- It then beeps.\n", ""))))
                .containsExactly("LINE.16 went");
    }

    @Test
    void aKnownSentenceInOneMorePlaceIsNew() {
        assertThat(against("It then beeps.\n\n" + TEXT).unknown())
                .extracting(Statement::line)
                .containsExactly(1);
    }

    @Test
    void aTextIsRecognisedByAFifthOfTheStatements() {
        assertThat(new Recognition(read(OVEN)).fits(ledgerOf(TEXT))).isTrue();
        assertThat(new Recognition(read("# Kettle\n\nA poem.\n")).fits(ledgerOf(TEXT)))
                .isFalse();
    }

    @Test
    void aTextOfTooManyStatementsOrCellsIsRefused() {
        assertThatThrownBy(() -> read("So. ".repeat(10_001)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("more than 10000 statements");
        assertThatThrownBy(() -> read("|a".repeat(2000) + "|\n" + "|-".repeat(2000) + "|\n" + "|b|\n".repeat(501)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("a table that is too large");
    }

    @Test
    void deepNestingIsReadToItsEnd() {
        assertThat(statements(">".repeat(50_000) + " " + "*_".repeat(20_000) + "deep" + "_*".repeat(20_000)))
                .singleElement()
                .asString()
                .contains("deep");
    }
}
