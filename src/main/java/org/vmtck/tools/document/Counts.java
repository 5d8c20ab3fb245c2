package org.vmtck.tools.document;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** How the statements of a document are accounted for. */
public record Counts(int statements, int byRule, Map<Reason, Integer> byReason) {
    public static Counts of(List<Entry> entries) {
        Map<Reason, Integer> byReason = new EnumMap<>(Reason.class);
        for (Reason reason : Reason.values()) {
            byReason.put(reason, 0);
        }
        entries.forEach(entry -> entry.reason().ifPresent(reason -> byReason.merge(reason, 1, Integer::sum)));
        return new Counts(
                entries.size(),
                (int) entries.stream().filter(entry -> !entry.rules().isEmpty()).count(),
                byReason);
    }

    public int byAnyReason() {
        return byReason.values().stream().mapToInt(Integer::intValue).sum();
    }

    public int unaccounted() {
        return statements - byRule - byAnyReason();
    }
}
