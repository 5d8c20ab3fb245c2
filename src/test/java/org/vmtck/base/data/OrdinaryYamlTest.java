package org.vmtck.base.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.base.shape.Numerals;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Mistakes;

class OrdinaryYamlTest {
    private static Data read(String text) {
        Mistakes mistakes = new Mistakes();
        List<Data> documents = Yaml.read(text, 1, new Origins("a.yaml"), mistakes);
        mistakes.throwIfAny();
        return documents.get(0);
    }

    static Stream<Arguments> texts() {
        return Stream.of(
                arguments("k: |-\n  end  \nother: [1]\n\t\n", "end  "),
                arguments("k: |-\n  a \n\t\n  b\t\n", "a \n\nb\t"),
                arguments("k: |-\n  a\n  \t\n  b\nother: |\n    c\n \t\n    d\n", "a\n\t\nb"),
                arguments("other: 1\n\f\nk: a\n", "a"),
                arguments("\uD83D\uDE00:\t1\nk:\t&n\t|-\t# so\n  a\tb\t\n", "a\tb\t"),
                arguments(
                        IntStream.range(0, 20_000).mapToObj(i -> i + ":\t1\n").collect(Collectors.joining())
                                + "k:\t'\t'",
                        "\t"),
                arguments("k:\tafter a tab\t# too\n", "after a tab"),
                arguments("k: \"a\u0085b\"", "a\u0085b"),
                arguments("k: one\n  \u0085two \uE000", "one \u0085two \uE000"),
                arguments("k: \"\\ue000\u0085\"", "\uE000\u0085"),
                arguments("k: \"\\L\\P\\\\L\"", "\u2028\u2029\\L"),
                arguments("k: a\u2028b", "a\u2028b"),
                arguments("k: " + "a\uD83D\uDE00".repeat(3_000), "a\uD83D\uDE00".repeat(3_000)),
                arguments("k: |\n  no line feed", "no line feed"),
                arguments("k: >-\n      \n  a\n", "\na"),
                arguments("k: a\n  \tb\n\t\n \t[c]\n", "a b\n[c]"),
                arguments("{k: a\n\tb,\n\tother: c\n\t}", "a b"),
                arguments("k:\n \t a", "a"),
                arguments("{k: :a, other: ':a, -]'}", ":a"),
                arguments("{other: [:a], k: ':a, -] &a.b'}", ":a, -] &a.b"),
                arguments("{k: &n # so\n  :a}", ":a"),
                arguments("{k: -, other: [+, -]}", "-"),
                arguments("{k: !!str, other: 1}", ""),
                arguments("{two\n  lines: 1, k\n  : a}", "a"),
                arguments("{'k' :a}", "a"),
                arguments(": empty\nk: a\nother: [: 1, {: 2}]", "a"),
                arguments("other: &v1.0/* a.b\nk: *v1.0/*", "a.b"),
                arguments("other: &n k\n*n: a", "a"),
                arguments("...\nk: a", "a"),
                arguments("k: '\u0080\uFFFF'", "\u0080\uFFFF"),
                arguments(
                        "other:\u3000\n  - [1,\u2003\n   2]\f\nk: |-\u2028\n  a\u3000\n\f\n  b\f\n", "a\u3000\n\nb\f"),
                arguments("other: &n a\f\nk: *n\u0085\n", "a"),
                arguments("other: 1\u2028k: 'a\u2028b'", "a\u2028b"),
                arguments("k: a\u3000\n", "a\u3000"),
                arguments("{k: why?}", "why?"),
                arguments("!!map {k: !!str 1, other: !!int '2'}", "1"),
                arguments("k: a\u00A0:b", "a\u00A0:b"),
                arguments("{\"k\": \"a\\/b\\ud83d\\ude00\"}", "a/b\uD83D\uDE00"),
                arguments("\t{\n\t\"k\"\n\t:\n\t\"a\u007f\u009f\\\":\"\n}", "a\u007f\u009f\":"),
                arguments("{\"" + "long".repeat(500) + "\":1,\"k\":\"a\"}", "a"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("texts")
    void readsATextAsItWasMeant(String yaml, String text) {
        assertThat(((Data.Fields) read(yaml)).text("k")).isEqualTo(text);
    }

    @Test
    void readsEachKindOfDocument() {
        String yaml = "a\n...\nb\n\uFEFF--- |\n# c\nd\n...\ne: f\n%YAML 1.1\n---\ng";

        assertThat(Yaml.read(yaml, 1, new Origins("a.yaml"), new Mistakes()))
                .containsExactly(
                        new Data.Text("a"),
                        new Data.Text("b"),
                        new Data.Text("# c\nd\n"),
                        Data.field("e", "f"),
                        new Data.Text("g"));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("list:\n  - k:\u00A0a\n    other: 1\n", 2, "no-break space (U+00A0)"),
                arguments("k: 1\n\u00A0\u00A0other: 2\n", 2, "no-break space"),
                arguments("k:\n  other: {a:\u00A01}\n", 2, "no-break space"),
                arguments("k: 1\nother:\u3000a\nmore: 2\n", 2, "ideographic space (U+3000)"),
                arguments("k:\n  a: 1\n  \tb: 2\n", 3, "a tab indents"),
                arguments("k:\n  a: b\n \tc\n", 3, "a tab indents"),
                arguments("k: 1\nother: \"\\UFFFFFFFF\"\n", 2, "there is no \\UFFFFFFFF"),
                arguments("# so\n%YAML 2.0\n---\n", 2, "there is no %YAML 2.0"),
                arguments("k: 1\nother: a\u0080\n", 2, "\\u0080"),
                arguments("k:\t1\nother:\t[a\nmore:\t2\n", 3, "from line 2"),
                arguments("k: |\n  a\fb\n", 2, "\\u000c"),
                arguments("```yaml\nk: 1\n```\n", 1, "a fence of Markdown"),
                arguments("// so\n{\"k\": 1}\n", 1, "a comment starts with #"),
                arguments("k: 1\n" + "k".repeat(1_025) + ": 1\n", 2, "more than 1024 characters"),
                arguments("k: !!int a\n", 1, "the tag '!!int'"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void refusesWithTheTrueCauseAndLine(String yaml, int line, String cause) {
        assertThatThrownBy(() -> read(yaml)).isInstanceOfSatisfying(BadInput.class, bad -> {
            assertThat(bad.mistakes().get(0).at().line()).isEqualTo(line);
            assertThat(bad.mistakes().get(0).message()).contains(cause);
        });
    }

    @Test
    void jsonNamesACommaThatIsLeftOver() {
        for (String json : List.of("[1,]", "{\"k\": 1,}")) {
            assertThatThrownBy(() -> Json.read(json.getBytes(UTF_8))).hasMessageEndingWith("a comma is left over");
        }
    }

    @Test
    void jsonHasOnlyTheKitsLimits() {
        String digits = "7".repeat(Numerals.MAX_DIGITS);
        String key = "k".repeat(100_000);
        String deepest = "[".repeat(Json.MAX_DEPTH + 1) + "]".repeat(Json.MAX_DEPTH + 1);

        assertThat(Json.read(("{\"" + key + "\":" + digits + "}").getBytes(UTF_8)))
                .isEqualTo(Data.field(key, new Data.Decimal(digits)));
        assertThat(Reading.ofWire("").read(Numerals.BIGINT, Json.read(digits.getBytes(UTF_8))))
                .isEqualTo(new Data.Text(digits));
        assertThatThrownBy(() -> Reading.ofWire("").read(Numerals.BIGINT, Json.read((digits + "7").getBytes(UTF_8))))
                .hasMessageContaining("limit of 40000 digits");
        assertThat(Json.read(deepest.getBytes(UTF_8))).isInstanceOf(Data.Items.class);
        assertThatThrownBy(() -> Json.read(("[" + deepest + "]").getBytes(UTF_8)))
                .hasMessageContaining("nesting limit of 700");
    }
}
