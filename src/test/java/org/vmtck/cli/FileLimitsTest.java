package org.vmtck.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vmtck.base.data.Yaml;

/** Each limit on input, from both sides, in the tests' heap of 512 MB. */
class FileLimitsTest extends Workspace {
    private Cli play(String define, String value) {
        return run(file(
                "suite.yaml",
                define + "\ncases: [{name: a, code: LOAD_LOCAL 0, locals: [" + value + "], expect: {state: {value: "
                        + value + "}}}]"));
    }

    private static String aliases(int levels) {
        return IntStream.rangeClosed(1, levels)
                .mapToObj(i -> "  - &a%d [%s]".formatted(i, ("*a" + (i - 1) + ", ").repeat(10)))
                .collect(joining("\n", "define:\n  - &a0 1\n", ""));
    }

    @Test
    void aliasExpansion() {
        play(aliases(5), "*a5").exits(0);
        assertThat(play(aliases(30), "*a30").exits(2).err()).contains("expansion limit");
        assertThat(play("define: &self [*self]", "1").exits(2).err())
                .contains("*self comes before its anchor is complete");
    }

    @Test
    void nesting() {
        IntFunction<String> nested = depth -> "[".repeat(depth) + "]".repeat(depth);

        play("", nested.apply(Yaml.MAX_DEPTH - 4)).exits(0);
        assertThat(play("", nested.apply(Yaml.MAX_DEPTH - 3)).exits(2).err()).contains("nesting limit of 128");
        assertThat(play("", nested.apply(100_000)).exits(2).err()).contains("nesting limit of 128");
    }

    @Test
    void fileSize() {
        String comments = ("#" + "x".repeat(1022) + "\n").repeat(32 << 10);

        play(comments.substring(1024), "1").exits(0);
        assertThat(play(comments, "1").exits(2).err()).contains("file size limit of 32 MiB");
    }

    @Test
    void lineLength() {
        play("#" + "x".repeat(Yaml.MAX_LINE - 1), "1").exits(0);
        assertThat(play("#" + "x".repeat(Yaml.MAX_LINE), "1").exits(2).err()).contains("line length limit");
    }

    @Test
    void digits() {
        play("", "{bigint: '-" + "7".repeat(40_000) + "'}").exits(0);
        assertThat(play("", "{bigint: '" + "7".repeat(40_001) + "'}").exits(2).err())
                .contains("limit of 40000 digits");
    }

    @Test
    void digitsAndLevelsInTheInputOfAPolicy() {
        Path program = file("a.rvm", "LoadInput r0\nEq r1, r0, r0\nReturn r1");
        Function<String, Cli> given = json -> Cli.run("exec", program, "--param", "input=" + file("a.json", json));

        given.apply("[".repeat(200) + "7".repeat(40_000) + "]".repeat(200)).exits(0);
        assertThat(given.apply("7".repeat(40_001)).exits(2).err()).contains("limit of 40000 digits");
        assertThat(given.apply("[".repeat(201) + "7" + "]".repeat(201)).exits(2).err())
                .contains("limit of 200 levels");
    }

    private Cli match(int letters, String pattern) {
        return run(file(
                "suite.yaml",
                "cases: [{name: a, code: PUSH_STR 0, strings: [%s], expect: {result: {matches: '%s'}}}]"
                        .formatted("a".repeat(letters), pattern)));
    }

    @Test
    void patternSize() {
        match(2_000, "a{1000}a{1000}").exits(0);
        assertThat(match(1, "a{1000}a{1000}a").exits(2).err()).contains("limit of 2000 parts");
        assertThat(match(1, "a{1001}").exits(2).err()).contains("a count above 1000");
    }

    @Test
    void aPatternCannotHangTheRun() {
        match(10_000, "(a+)+(a*)*b").exits(1);
        match(10_000, "(a{1000})+").exits(0);
        assertThat(match(1, "((a{1000}){1000}){1000}").exits(2).err()).contains("pattern size limit");
    }
}
