package org.vmtck.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.Kit;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;

class DocsTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern FLAG = Pattern.compile("(?m)^ {6}(--\\S+) +(.*\n(?: {10,}.*\n)*)");
    private static final int SHARED_BY = 4;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                    Stream.of(Path.of("README.md"), Path.of("CONTRIBUTING.md")),
                    docs.filter(page -> page.toString().endsWith(".md")))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(DocsTest::anchor))
                        .as(link.group())
                        .contains(link.group(2));
            }
        }
    }

    @Test
    void theHelpOnThePageIsCurrent() throws IOException {
        Path page = Path.of("docs", "command-line.md");
        Map<String, String> helps = new LinkedHashMap<>();
        Cli.commands().forEach(command -> helps.put(command, helpOf(command)));
        List<String> flags = helps.values().stream()
                .flatMap(each -> FLAG.matcher(each).results())
                .map(DocsTest::row)
                .toList();
        List<String> shared = flags.stream()
                .filter(flag -> Collections.frequency(flags, flag) >= SHARED_BY)
                .distinct()
                .toList();
        String help = helps.entrySet().stream()
                        .map(each -> section(each.getKey(), each.getValue(), shared))
                        .collect(joining())
                + "\n### Shared flags\n\n| Flag | Meaning |\n|---|---|\n" + String.join("", shared);

        Kit.assertCurrent(page, Files.readString(page).replaceFirst("(?s)\n### .*", "") + help);
    }

    @Test
    void theReadmeCountsRulesAndCasesRight() throws IOException {
        String readme = Files.readString(Path.of("README.md"));
        for (Machine machine : Machine.inEveryEdition().toList()) {
            long scenarios = Kit.written(machine.slug()).stream()
                    .filter(each -> each.source() == Case.Source.GHERKIN)
                    .count();
            assertThat(readme)
                    .contains(String.format(
                            Locale.ROOT,
                            "| `%s` | %s | %,d | %,d | %,d |",
                            machine.name(),
                            machine.edition().name().isEmpty()
                                    ? "none"
                                    : "`" + machine.edition().name() + "`",
                            machine.catalogue().rules().size(),
                            Kit.written(machine.slug()).size() - scenarios,
                            scenarios));
        }
    }

    private static String helpOf(String command) {
        return Cli.run(command, "--help").out().replaceAll("(?m)^ +-[hV], --(help|version) .*\n", "");
    }

    private static String section(String command, String help, List<String> shared) {
        String own = FLAG.matcher(help)
                .replaceAll(flag -> shared.contains(row(flag)) ? "" : "$0")
                .strip();
        String others = FLAG.matcher(help)
                .results()
                .filter(flag -> shared.contains(row(flag)))
                .map(flag -> "`" + flag.group(1).replaceFirst("=.*", "") + "`")
                .collect(joining(", "));
        return "\n### " + command + "\n\n```text\n" + own + "\n```\n"
                + (others.isEmpty() ? "" : "\nIt also takes " + others + ".\n");
    }

    private static String row(MatchResult flag) {
        return "| `" + flag.group(1) + "` | " + flag.group(2).strip().replaceAll("\\s+", " ") + " |\n";
    }

    private static String anchor(String heading) {
        return heading.replaceFirst("^#+ ", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\w -]", "")
                .replace(' ', '-');
    }
}
