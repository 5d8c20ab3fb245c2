package org.vmtck.play.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Rule;

/**
 * All that a run found, and all that its reports are made from.
 *
 * @param stderr the end of the adapter's log, kept if a case failed
 */
public record Results(
        String machine,
        Greeting adapter,
        boolean strict,
        Shard shard,
        Catalogue catalogue,
        List<KnownLine> knownFailures,
        List<CaseResult> cases,
        String stderr) {
    public boolean conforms() {
        return cases.stream().noneMatch(each -> each.failsRun(strict))
                && staleLines().isEmpty();
    }

    /** The lines that match nothing, or whose cases all ran and all passed. */
    public List<KnownLine> staleLines() {
        if (knownFailures.isEmpty()) {
            return List.of();
        }
        Map<String, Long> passed = cases.stream()
                .filter(each -> each.verdict() == Verdict.PASSED)
                .flatMap(each -> each.known().stream())
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        return knownFailures.stream()
                .filter(line -> passed.getOrDefault(line.entry(), 0L) == line.cases())
                .toList();
    }

    /** The failures that neither a convention nor a known-failures list excuses. */
    public List<CaseResult> unexcused() {
        return cases.stream()
                .filter(each -> each.verdict().isFailure() && each.failsRun(strict))
                .toList();
    }

    public long count(Verdict verdict) {
        return cases.stream().filter(each -> each.verdict() == verdict).count();
    }

    /** The opcodes that a case is about: those of its rules, or, if it names no rule, all in its programs. */
    public List<String> subjectsOf(CaseResult each) {
        if (each.rules().isEmpty()) {
            return each.opcodes();
        }
        List<String> subjects = new ArrayList<>();
        for (String id : each.rules()) {
            Rule rule = catalogue.rules().get(id);
            for (String opcode : rule == null ? List.<String>of() : rule.opcodes()) {
                if (each.opcodes().contains(opcode) && !subjects.contains(opcode)) {
                    subjects.add(opcode);
                }
            }
        }
        return subjects;
    }
}
