package org.vmtck.tools.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/**
 * Plays every real VM in {@code adapters/} on its list of known failures, and holds its verdict in {@code reports/} to
 * the result. It needs Cargo, so {@code mvn verify} leaves it out.
 */
class RealVms {
    private static final Map<String, String> MACHINES = Map.of("regorus", "rvm", "telltale", "telltale");

    /** A block of a list: a title and a reason as comments, and then the entries. */
    private record Bug(String title, String reason, List<String> entries) {
        static Bug of(String block) {
            List<String> comments = block.lines()
                    .filter(line -> line.startsWith("#"))
                    .map(line -> line.substring(1).strip())
                    .toList();
            List<String> entries =
                    block.lines().filter(line -> !line.startsWith("#")).toList();
            assertThat(comments)
                    .as("the title and the reason of %s", entries)
                    .hasSizeGreaterThan(entries.isEmpty() ? 0 : 1);
            return new Bug(comments.get(0), String.join(" ", comments.subList(1, comments.size())), entries);
        }

        List<CaseResult> casesIn(Results results) {
            return results.cases().stream()
                    .filter(each -> !Collections.disjoint(each.known(), entries))
                    .toList();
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
        Cli.run(
                        "run",
                        "--machine",
                        MACHINES.get(name),
                        "--strict",
                        "--known-failures",
                        list,
                        "--start-timeout",
                        900,
                        "--out",
                        out,
                        "--",
                        adapter)
                .exits(0);
        Results results = ResultsFile.read(out);
        assertThat(results.cases().stream()
                        .filter(each ->
                                !each.known().isEmpty() && !each.verdict().isFailure())
                        .map(CaseResult::id))
                .as("cases that the list excuses though they do not fail")
                .isEmpty();
        List<Bug> bugs = Stream.of(Files.readString(list).strip().split("\n\n"))
                .map(Bug::of)
                .filter(bug -> !bug.entries().isEmpty())
                .toList();
        Kit.assertCurrent(
                Path.of("reports", name + "-" + version + ".md"),
                verdict(results, bugs, String.join(" ", adapter), list));
    }

    private static String verdict(Results results, List<Bug> bugs, String adapter, Path list) {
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
                                .mapToObj(i -> row(i + 1, bugs.get(i), results))
                                .collect(joining()),
                        IntStream.range(0, bugs.size())
                                .mapToObj(i -> section(i + 1, bugs.get(i), results, play, adapter))
                                .collect(joining()));
    }

    private static String row(int number, Bug bug, Results results) {
        List<CaseResult> cases = bug.casesIn(results);
        boolean failsAnyRun =
                cases.stream().anyMatch(each -> each.knownBy(List.of()).failsRun(false));
        return Markdown.row(
                String.valueOf(number),
                Markdown.text(bug.title()),
                failsAnyRun ? "any run" : "under `--strict`",
                String.valueOf(cases.size()));
    }

    private static String section(int number, Bug bug, Results results, String play, String adapter) {
        CaseResult smallest = bug.casesIn(results).stream()
                .min(Comparator.comparing(CaseResult::level)
                        .thenComparingInt(each -> each.detail().program().length()))
                .orElseThrow();
        Detail told = smallest.detail();
        // What a dying process prints differs from one computer to the next.
        Detail lasting = new Detail(told.message(), told.step(), 0, told.expected(), told.actual(), told.program(), "");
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
