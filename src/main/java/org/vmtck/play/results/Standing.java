package org.vmtck.play.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.vmtck.base.text.Printable;

/** How the lines of a known-failures list stand after a run: which are stale, and which hide more than they did. */
public final class Standing {
    private final Results results;
    private final Map<String, List<CaseResult>> marked = new HashMap<>();
    private final Set<String> flaky;
    private final Set<String> outgrown;

    Standing(Results results) {
        this.results = results;
        results.cases()
                .forEach(each -> each.known()
                        .forEach(entry -> marked.computeIfAbsent(entry, unused -> new ArrayList<>())
                                .add(each)));
        this.flaky = results.knownFailures().stream()
                .filter(line -> line.kind() == KnownLine.Kind.FLAKY)
                .map(KnownLine::entry)
                .collect(Collectors.toSet());
        this.outgrown = results.knownFailures().stream()
                .filter(this::isOutgrown)
                .map(KnownLine::entry)
                .collect(Collectors.toSet());
    }

    /** Whether a failure is one of those that a line of its rule counts. */
    public boolean counts(CaseResult each, boolean strict) {
        return each.verdict().isFailure()
                && each.knownBy(List.of()).failsRun(strict)
                && Collections.disjoint(each.known(), flaky);
    }

    /** Whether a failure fails the run, by itself or as one of those under a line that is outgrown. */
    public boolean isNews(CaseResult each) {
        return each.verdict().isFailure()
                && (each.failsRun(results.strict())
                        || (!Collections.disjoint(each.known(), outgrown) && counts(each, results.strict())));
    }

    /** Whether a failure shows its cause to be new: nothing excuses it, or it hides under the line of another rule. */
    public boolean isNews(Cause cause, CaseResult each) {
        return isNews(each) && (each.known().isEmpty() || isTheNewOne(cause, each.verdict()));
    }

    /** Of a cause under an outgrown line: whether it is the new one. Where all are listed, the new bug is in a listed rule. */
    private boolean isTheNewOne(Cause cause, Verdict failure) {
        return cause.rules().stream().noneMatch(rule -> lists(rule, failure))
                || results.knownFailures().stream()
                        .anyMatch(line -> outgrown.contains(line.entry())
                                && cause.rules()
                                        .contains(line.leaning().orElseThrow().rule())
                                && cause.cases().size()
                                        > line.leaning().orElseThrow().most().orElseThrow());
    }

    /** Many cases lean on a rule and pass. If more of them fail than the line counted, there is a new bug among them. */
    private boolean isOutgrown(KnownLine line) {
        return line.leaning()
                .filter(leaning -> counted(line) > leaning.most().orElse(Integer.MAX_VALUE))
                .isPresent();
    }

    /** Whether the list owns up to this rule, for this way of failing. */
    public boolean lists(String rule, Verdict failure) {
        return results.knownFailures().stream()
                .anyMatch(line -> line.kind().excuses(failure)
                        && line.leaning()
                                .filter(leaning -> leaning.rule().equals(rule))
                                .isPresent());
    }

    /** Removing all of them leaves every failure as excused as it is. */
    public List<KnownLine> stale() {
        Set<String> gone = new HashSet<>();
        for (KnownLine line : results.knownFailures()) {
            if (line.scope() instanceof KnownLine.Leaning leaning ? isMended(line, leaning, gone) : allPass(line)) {
                gone.add(line.entry());
            }
        }
        return results.knownFailures().stream()
                .filter(line -> gone.contains(line.entry()))
                .toList();
    }

    Map<KnownLine, String> problems() {
        Map<KnownLine, String> problems = new LinkedHashMap<>();
        results.knownFailures().stream()
                .filter(this::isOutgrown)
                .forEach(line -> problems.put(
                        line,
                        "outgrown known failure: '" + line.entry() + "' was written for "
                                + Printable.count(
                                        line.leaning().orElseThrow().most().orElseThrow(), "case") + ", and "
                                + counted(line) + " fail now; mend the new bug, or update the list"));
        stale().forEach(line -> problems.put(line, "stale known failure: " + line.whyStale()));
        shrunk().filter(line -> problems.isEmpty())
                .ifPresent(line -> problems.put(
                        line,
                        "stale known failure: '" + line.entry() + "' was written for "
                                + Printable.count(least(line), "case") + ", and only " + counted(line)
                                + " fail now; update the list"));
        changed()
                .filter(line -> problems.isEmpty())
                .ifPresent(line -> problems.put(
                        line,
                        "changed known failure: as many cases fail under '" + line.entry()
                                + "' as it was written for, but other ones, or at another step or field; 'vmtck compare' with an"
                                + " earlier run shows which. Mend the new bug, or update the list"));
        return problems;
    }

    /** A checksum of which cases fail, and where. Values are left out, since a VM may word or order them anew in each run. */
    public static String mannerOf(List<CaseResult> failures) {
        CRC32 sum = new CRC32();
        failures.stream()
                .map(each -> each.name()
                        + (each.verdict() == Verdict.FAILED
                                ? " " + each.detail().step() + each.detail().field()
                                : ""))
                .sorted()
                .forEach(failure -> sum.update(failure.getBytes(UTF_8)));
        return HexFormat.of().toHexDigits((short) sum.getValue());
    }

    /** A new bug may fail only cases that fail already. The narrowest line tells best where it is. */
    private Optional<KnownLine> changed() {
        return results.knownFailures().stream()
                .filter(line -> line.leaning()
                        .filter(leaning -> !leaning.manner().isEmpty()
                                && isComplete()
                                && !leaning.manner().equals(mannerOf(failing(line))))
                        .isPresent())
                .min(Comparator.comparingInt(Standing::least));
    }

    /** Two bugs may share a line, and then mending one only lowers its count. Others that lean on it fall less. */
    private Optional<KnownLine> shrunk() {
        return results.knownFailures().stream()
                .filter(line -> least(line) > 0 && isComplete() && counted(line) < least(line))
                .min(Comparator.comparingDouble(line -> (double) counted(line) / least(line)));
    }

    private static int least(KnownLine line) {
        return line.leaning().map(KnownLine.Leaning::least).orElse(0);
    }

    private boolean isComplete() {
        return results.shard().count() == 1 && results.count(Verdict.NOT_RUN) == 0;
    }

    /** Whether more cases fail under some line than it counted. */
    public boolean isOutgrown() {
        return !outgrown.isEmpty();
    }

    private int counted(KnownLine line) {
        return failing(line).size();
    }

    private List<CaseResult> failing(KnownLine line) {
        return casesOf(line).stream()
                .filter(each -> counts(each, line.leaning().orElseThrow().countsConventions()))
                .toList();
    }

    private boolean allPass(KnownLine line) {
        boolean mayPass = line.kind() == KnownLine.Kind.FLAKY || line.kind() == KnownLine.Kind.SKIP;
        long passed = casesOf(line).stream()
                .filter(each -> each.verdict() == Verdict.PASSED)
                .count();
        return line.matchesNothing() || (!mayPass && line.scope().equals(new KnownLine.Named((int) passed)));
    }

    /** Cases that fail by another bug may lean on the rule too, so the causes must say whether it is still broken. */
    private boolean isMended(KnownLine line, KnownLine.Leaning leaning, Set<String> gone) {
        if (!leaning.isWhole() || !isComplete()) {
            return false;
        }
        Set<String> blamed = results.causes().all().stream()
                .filter(cause -> cause.rules().contains(leaning.rule()))
                .flatMap(cause -> cause.cases().stream())
                .collect(Collectors.toSet());
        return casesOf(line).stream()
                .allMatch(each -> !blamed.contains(each.id())
                        && each.known().stream()
                                .anyMatch(other -> !other.equals(line.entry()) && !gone.contains(other)));
    }

    private List<CaseResult> casesOf(KnownLine line) {
        return marked.getOrDefault(line.entry(), List.of());
    }
}
