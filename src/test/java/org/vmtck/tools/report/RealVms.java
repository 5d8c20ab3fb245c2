package org.vmtck.tools.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.Kit;
import org.vmtck.base.text.Words;
import org.vmtck.cli.Cli;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.ResultsFile;
import org.vmtck.spec.Case;

/**
 * Plays every real VM in {@code adapters/} on its list of known failures, and holds its verdict in {@code reports/} to
 * the result. It needs Cargo, so {@code mvn verify} leaves it out.
 */
class RealVms {
    private static final Path README = Path.of("README.md");
    private static final int FUZZED = 2_000;
    private static final Map<String, String> MACHINES = Map.of("regorus", "rvm", "telltale", "telltale");

    /** The lines of a list that have one title for their comment. The first has the reason too, after a bar. */
    private record Bug(String title, String reason, List<String> entries) {
        private static final Pattern LINE =
                Pattern.compile("(.*?)(?: \\(\\d+ cases?, \\w+\\))?  # (.*?)(?: \\| (.*))?");

        static List<Bug> of(List<String> list) {
            Map<String, Bug> bugs = new LinkedHashMap<>();
            for (String line : list) {
                if (!line.startsWith("#") && !line.startsWith("counted-on:")) {
                    Matcher parts = LINE.matcher(line);
                    assertThat(parts.matches()).as("%s has a title", line).isTrue();
                    Bug bug = bugs.computeIfAbsent(
                            parts.group(2), title -> new Bug(title, parts.group(3), new ArrayList<>()));
                    assertThat(bug.reason()).as("the reason of %s", line).isNotBlank();
                    bug.entries().add(parts.group(1));
                }
            }
            return List.copyOf(bugs.values());
        }

        /** 2 if it lists the case itself, 1 if it lists a rule that the case names, and otherwise 0. */
        int claim(CaseResult each) {
            return each.known().stream()
                    .filter(entries::contains)
                    .map(entry -> entry.substring(entry.indexOf(' ') + 1))
                    .mapToInt(target -> target.contains(Case.ID_SEPARATOR)
                            ? 2
                            : each.rules().contains(target) ? 1 : 0)
                    .max()
                    .orElse(0);
        }
    }

    static List<Path> lists() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("adapters"), 2)) {
            return files.filter(file -> file.toString().endsWith(".known"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("lists")
    void isGreenOnItsListAndItsVerdictIsCurrent(Path list, @TempDir Path out) throws IOException {
        String name = list.getParent().getFileName().toString();
        String version = list.getFileName().toString().replace(".known", "");
        List<String> adapter = List.of("adapters/" + name + "/run", version);
        List<Object> run = List.of(
                "run",
                "--machine",
                MACHINES.get(name),
                "--strict",
                "--known-failures",
                list,
                "--start-timeout",
                900,
                "--out",
                out);
        if (System.getProperty("update") != null) {
            Cli.run(run, "--update-known-failures", "--", adapter).exits(0);
        }
        Cli.run(run, "--", adapter).exits(0);
        Results results = ResultsFile.read(out);
        assertThat(results.knownFailures())
                .as("the counts of %s, which -Dupdate takes again", list)
                .allMatch(line -> line.leaning().stream()
                        .allMatch(leaning -> leaning.most().isPresent()));
        assertThat(results.cases().stream()
                        .filter(each ->
                                !each.known().isEmpty() && !each.verdict().isFailure())
                        .map(CaseResult::id))
                .as("cases that the list excuses though they do not fail")
                .isEmpty();
        List<Bug> bugs = Bug.of(Files.readAllLines(list));
        Map<Bug, List<CaseResult>> failures = results.cases().stream()
                .filter(each -> each.verdict().isFailure())
                .collect(groupingBy(each -> bugOf(each, bugs)));
        assertThat(failures).containsOnlyKeys(bugs);
        Kit.assertCurrent(
                Path.of("reports", name + "-" + version + ".md"),
                verdict(results, bugs, failures, String.join(" ", adapter), list));

        long serious = failures.values().stream().filter(RealVms::failsAnyRun).count();
        assertThat(README)
                .content()
                .contains("(reports/%s-%s.md) | %d | %d |".formatted(name, version, serious, bugs.size() - serious));
    }

    @Test
    void theReadmeQuotesTheVerdictOnRegorus(@TempDir Path out) throws IOException {
        List<String> quoted = Files.readAllLines(README).stream()
                .dropWhile(line -> !line.equals("```console"))
                .skip(1)
                .takeWhile(line -> !line.equals("```"))
                .filter(line -> !line.equals("..."))
                .toList();

        Cli run = Cli.run(
                "run", "--machine", "rvm", "--start-timeout", 900, "--out", out, "--", "adapters/regorus/run", "0.9.1");

        assertThat(run.exits(1).out().lines()).containsSubsequence(quoted);
    }

    @ParameterizedTest
    @MethodSource("lists")
    void theFuzzerFindsNothingBeyondItsList(Path list, @TempDir Path out) {
        String name = list.getParent().getFileName().toString();
        Cli.run(
                        List.of("fuzz", "--machine", MACHINES.get(name), "--strict", "--cases", FUZZED),
                        List.of("--known-failures", list, "--start-timeout", 900, "--out", out),
                        List.of(
                                "--",
                                "adapters/" + name + "/run",
                                list.getFileName().toString().replace(".known", "")))
                .exits(0);
    }

    /** A line excuses all that leans on its rule, but here every failure must be a case of some listed bug. */
    private static Bug bugOf(CaseResult failure, List<Bug> bugs) {
        Bug bug = Collections.max(bugs, Comparator.comparingInt(each -> each.claim(failure)));
        assertThat(bug.claim(failure))
                .as("a bug that accounts for %s", failure.id())
                .isPositive();
        return bug;
    }

    private static String verdict(
            Results results, List<Bug> bugs, Map<Bug, List<CaseResult>> failures, String adapter, Path list) {
        String play = "./vmtck run --machine " + results.machine() + " --strict";
        return """
                # The verdict on %s

                %s. The failures come from the %d bugs and departures below. Each has its smallest case.

                This page is generated from a run and from [the list of known failures](../%s), whose reasons are model-labelled.
                [Real VMs](../docs/real-vms.md) says how to read it and how to make it again.

                %s%s%s""".formatted(
                Markdown.text(results.adapter().title()),
                Summary.counts(results),
                bugs.size(),
                list,
                Markdown.header("", "What goes wrong", "Fails", "Cases"),
                IntStream.range(0, bugs.size())
                        .mapToObj(i -> row(i + 1, bugs.get(i), failures.get(bugs.get(i))))
                        .collect(joining()),
                IntStream.range(0, bugs.size())
                        .mapToObj(i -> section(i + 1, bugs.get(i), failures.get(bugs.get(i)), results, play, adapter))
                        .collect(joining()));
    }

    private static boolean failsAnyRun(List<CaseResult> cases) {
        return cases.stream().anyMatch(each -> each.knownBy(List.of()).failsRun(false));
    }

    private static String row(int number, Bug bug, List<CaseResult> cases) {
        return Markdown.row(
                String.valueOf(number),
                Markdown.text(bug.title()),
                failsAnyRun(cases) ? "any run" : "under `--strict`",
                String.valueOf(cases.size()));
    }

    private static String section(
            int number, Bug bug, List<CaseResult> cases, Results results, String play, String adapter) {
        CaseResult smallest = cases.stream()
                .min(Comparator.comparing(CaseResult::level)
                        .thenComparingInt(each -> each.detail().program().length()))
                .orElseThrow();
        Detail told = smallest.detail();
        // What a dying process prints differs from one computer to the next.
        Detail lasting = new Detail(
                told.message(), told.step(), told.field(), 0, told.expected(), told.actual(), told.program(), "");
        String rules = results.catalogue()
                .known(smallest.rules())
                .map(rule ->
                        "- " + Markdown.text(rule.id() + " (" + Words.of(rule.level()) + "): " + rule.text()) + "\n")
                .collect(joining());
        return "\n## %d. %s\n\n%s\n\n%s\n%s\n%s"
                .formatted(
                        number,
                        Markdown.text(bug.title()),
                        Markdown.text(bug.reason()),
                        rules,
                        Markdown.code(Summary.failure(smallest.verdict(), lasting)),
                        Markdown.code(play + " --id '" + smallest.id().replace("'", "'\\''") + "' -- " + adapter));
    }
}
