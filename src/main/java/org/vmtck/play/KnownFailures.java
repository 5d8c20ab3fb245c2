package org.vmtck.play;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.vmtck.base.text.Glob;
import org.vmtck.base.text.TextFile;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.KnownLine;
import org.vmtck.play.results.Results;
import org.vmtck.spec.Case;

/** A known-failures list: case ids, rule ids and globs of either, one a line, with {@code #} comments. */
public final class KnownFailures {
    private final List<String> text;
    private final List<KnownLine> lines = new ArrayList<>();
    private final Map<String, List<String>> entriesOfCase = new HashMap<>();

    private KnownFailures(List<String> text) {
        this.text = text;
    }

    public static KnownFailures none() {
        return new KnownFailures(List.of());
    }

    /**
     * Finds the cases that each entry covers.
     *
     * @param loaded all cases of the run's files, before any filter
     * @param others the cases beyond those that an entry may fairly name; asked only for one that needs them
     */
    public static KnownFailures read(TextFile file, List<Case> loaded, Function<String, List<Case>> others) {
        KnownFailures known = new KnownFailures(file.text().lines().toList());
        Map<String, Case> byId = new HashMap<>();
        loaded.forEach(each -> byId.put(each.id(), each));
        for (int i = 0; i < known.text.size(); i++) {
            String entry = entryOf(known.text.get(i), byId.keySet());
            if (entry.isEmpty()) {
                continue;
            }
            Case exact = byId.get(entry);
            Set<String> covered = exact != null ? Set.of(entry) : covered(entry, loaded);
            covered.forEach(id -> known.add(id, entry));
            int elsewhere = exact != null
                    ? 0
                    : (int) covered(entry, others.apply(covered.isEmpty() ? entry : "")).stream()
                            .filter(id -> !byId.containsKey(id))
                            .count();
            known.lines.add(new KnownLine(entry, file.at(i + 1), covered.size() + elsewhere));
        }
        return known;
    }

    public List<KnownLine> lines() {
        return List.copyOf(lines);
    }

    public CaseResult mark(CaseResult result) {
        List<String> entries = entriesOfCase.get(result.id());
        return entries == null ? result : result.knownBy(entries);
    }

    /** The file again, less its stale entries but with their comments, and with each new failure of the run. */
    public String updated(Results results) {
        Map<Integer, String> stale = results.staleLines().stream()
                .collect(Collectors.toMap(line -> line.at().line(), KnownLine::entry));
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.size(); i++) {
            String entry = stale.get(i + 1);
            String kept = entry == null
                    ? text.get(i)
                    : text.get(i).strip().substring(entry.length()).strip();
            if (entry == null || !kept.isEmpty()) {
                out.append(kept).append('\n');
            }
        }
        results.unexcused().forEach(each -> out.append(each.id()).append('\n'));
        return out.toString();
    }

    private void add(String id, String entry) {
        List<String> entries = entriesOfCase.computeIfAbsent(id, unused -> new ArrayList<>());
        if (!entries.contains(entry)) {
            entries.add(entry);
        }
    }

    private static Set<String> covered(String entry, List<Case> cases) {
        return cases.stream()
                .filter(each -> Glob.matches(entry, each.id())
                        || each.rules().stream().anyMatch(rule -> Glob.matches(entry, rule)))
                .map(Case::id)
                .collect(Collectors.toSet());
    }

    // A case's name may hold " #" itself, so the longest part that is an id wins over the comment.
    private static String entryOf(String line, Set<String> ids) {
        String whole = line.strip();
        String entry = whole;
        for (int end = whole.lastIndexOf('#');
                end >= 0 && !ids.contains(entry);
                end = whole.lastIndexOf('#', end - 1)) {
            if (end == 0 || Character.isWhitespace(whole.charAt(end - 1))) {
                entry = whole.substring(0, end).strip();
            }
        }
        return entry;
    }
}
