package org.vmtck.machines.rvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vmtck.Kit;
import org.vmtck.cli.Cli;
import org.vmtck.machines.rvm.protocol.BuiltinFeatures;

/** What a builtin asks of an adapter, and the reference's limits on one. */
class BuiltinsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count       | {result: 1}                               |
            startswith  | {result: true}                            | builtins-strings
            product     | {fault: any}                              | builtins-aggregates
            startswith  | {fault: MissingBuiltin}                   |
            regex.match | {result: true}                            | builtin:regex.match
            regex.match | {fault: ArithmeticError}                  | builtin:regex.match
            regex.match | {fault: {one_of: [MissingBuiltin, none]}} |
            our.own     | {fault: any}                              |
            """)
    void aCaseNeedsTheFeatureOfItsBuiltinUnlessItIsAboutItsAbsence(String builtin, String expect, String feature) {
        assertThat(Kit.cases(suite(builtin, expect)).get(0).features())
                .isEqualTo(feature == null ? List.of() : List.of(feature));
    }

    @Test
    void theReferenceSkipsAnyOtherBuiltinByName(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.yaml"), suite("time.now_ns", "{result: 1}"));
        Path known = Files.writeString(folder.resolve("known.yaml"), suite("is_null", "{result: true}"));

        assertThat(Cli.run("run", other, known, "--out", folder.resolve("out"))
                        .exits(0)
                        .out())
                .contains("1 passed", "1 case skipped: needs the feature builtin:time.now_ns");
    }

    @Test
    void theManualListsEachBuiltinUnderItsFeature() throws IOException {
        List<String> rows = Files.readAllLines(Path.of("docs", "rvm.md")).stream()
                .filter(line -> line.matches("\\| (none|`builtins-).*"))
                .toList();
        List<String> listed = rows.stream()
                .flatMap(row -> Pattern.compile("`([\\w.]++)`")
                        .matcher(row)
                        .results()
                        .map(name -> name.group(1))
                        .filter(name -> row.startsWith(
                                BuiltinFeatures.of(name).map(it -> "| `" + it).orElse("| none"))))
                .toList();

        assertThat(listed).hasSize(62).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Load r1, 0/Load r2, 1000000000000/BuiltinCall r0, numbers.range, [r1, r2]",
                "Load r1, '%1000000d'/Load r2, [1]/BuiltinCall r1, sprintf, [r1, r2]/Load r2, ' '/BuiltinCall r0, replace, [r1, r2, r1]",
                "Load r1, '%1000000d'/Load r2, [1]/BuiltinCall r1, sprintf, [r1, r2]/Load r2, ''/BuiltinCall r0, split, [r1, r2]",
                "Load r1, 2/Load r2, 200000/BuiltinCall r1, numbers.range, [r1, r2]/BuiltinCall r0, product, [r1]"
            })
    void aHugeResultMeetsALimitEvenWhenNotStrict(String code, @TempDir Path folder) throws IOException {
        Path program = Files.writeString(folder.resolve("huge.rvm"), code.replace('/', '\n') + "\nReturn r0");

        assertThat(Cli.run("exec", program).exits(1).out()).startsWith("LimitExceeded: passed the");
    }

    private static String suite(String builtin, String expect) {
        return "machine: rvm\ncases: [{name: a, code: \"LoadNull r1\\nBuiltinCall r0, " + builtin
                + ", [r1]\\nReturn r0\", expect: " + expect + "}]";
    }
}
