package org.vmtck.tools.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.Printable;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.SuiteWriter;
import org.vmtck.tools.fuzz.Finding;

/** The fuzzer's findings, each as an ordinary suite file. */
public final class FindingFiles {
    private static final Pattern OWN_NAME = Pattern.compile("finding-\\d{3}\\.yaml");

    private final Machine machine;
    private final Path folder;

    /** Finds out now whether the folder can be written. */
    public FindingFiles(Machine machine, Path folder) {
        this.machine = machine;
        this.folder = folder;
        OutputFiles.prepare(folder);
    }

    /** Replaces the findings of an earlier run, and leaves files of other names alone. */
    public List<Path> write(List<Finding> findings, String command) {
        List<Path> written = new ArrayList<>();
        for (Finding finding : findings) {
            Path file = folder.resolve(String.format("finding-%03d.yaml", written.size() + 1));
            String comment = ("Found by " + command + ". The expectations are the reference's answers.\n"
                            + String.join("\n", notes(finding)))
                    .lines()
                    .map(line -> "# " + Printable.line(line) + "\n")
                    .collect(joining());
            OutputFiles.write(file, comment + SuiteWriter.file(machine, finding.smallest()));
            written.add(file);
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path stale : files.filter(file ->
                            OWN_NAME.matcher(file.getFileName().toString()).matches() && !written.contains(file))
                    .toList()) {
                Files.delete(stale);
            }
        } catch (IOException e) {
            throw new BadInput(
                    new Location(folder.toString(), 0), "cannot remove an earlier finding: " + OutputFiles.reason(e));
        }
        return written;
    }

    /** For the console. */
    public String account(Finding finding) {
        String answers = finding.rival()
                .map(rival -> answers(finding.result(), rival))
                .orElseGet(() -> Summary.failure(finding.result()));
        return (finding.recurs() ? answers + "\n" : "") + String.join("\n", notes(finding));
    }

    private static String answers(CaseResult own, CaseResult rival) {
        Detail failing = own.verdict() == Verdict.PASSED ? rival.detail() : own.detail();
        Function<CaseResult, String> answer = each -> Printable.line(
                each.verdict() == Verdict.PASSED
                        ? failing.expected()
                        : each.verdict() == Verdict.FAILED
                                ? each.detail().actual()
                                : each.detail().message());
        return Printable.block(failing.program()).indent(2) + "the adapter: " + answer.apply(own) + "\n--against:   "
                + answer.apply(rival);
    }

    private List<String> notes(Finding finding) {
        List<String> notes = new ArrayList<>();
        finding.rival()
                .filter(rival -> finding.recurs())
                .ifPresent(rival -> notes.add("the reference sides with "
                        + (finding.result().verdict() == Verdict.PASSED
                                ? "the adapter"
                                : rival.verdict() == Verdict.PASSED ? "that of --against" : "neither")));
        machine.catalogue()
                .known(finding.rule().stream().toList())
                .forEach(rule -> notes.add("the likeliest rule is " + rule.id() + ": " + rule.text()));
        finding.instruction().ifPresent(instruction -> notes.add("the two first differ after " + instruction));
        if (!finding.smallest().rules().isEmpty()) {
            notes.add("the expectations rest on conventions: "
                    + String.join(", ", finding.smallest().rules()));
        }
        if (!finding.recurs()) {
            notes.add(
                    "it passed on a new copy of the adapter, so it hangs on timing or on earlier cases; see that begin resets everything");
        }
        notes.add(Printable.count(finding.failures(), "generated case") + " failed in this way");
        return notes;
    }
}
