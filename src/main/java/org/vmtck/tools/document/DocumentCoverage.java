package org.vmtck.tools.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A text, held against the ledger of its document.
 *
 * @param statements all those of the text, in its order
 * @param drift the statements of the ledger that have rules, and that the text no longer has
 */
public record DocumentCoverage(Ledger ledger, Document document, List<Marked> statements, List<Drift> drift) {
    /** The entry has the statement's line in this text. A statement that is new or changed is not accounted for. */
    public record Marked(Statement statement, Entry entry) {}

    /** What a statement has become, or nothing if it went. */
    public record Drift(Entry was, Optional<Statement> now) {}

    public static DocumentCoverage of(Ledger ledger, Document document) {
        List<Entry> known = ledger.entries();
        List<Statement> text = document.statements();
        List<Fingerprint> prints = text.stream().map(Statement::fingerprint).toList();
        Alignment alignment =
                new Alignment(known.stream().map(Entry::fingerprint).toList(), prints);
        List<Marked> marked = new ArrayList<>();
        List<Drift> drift = new ArrayList<>();
        for (int now = 0; now < text.size(); now++) {
            Statement statement = text.get(now);
            int was = alignment.oldOf(now);
            Entry entry = Entry.blank(statement.line(), prints.get(now));
            if (was != Alignment.NONE && alignment.isSame(was, now)) {
                entry = entry.accountedAs(known.get(was));
            } else if (was != Alignment.NONE && !known.get(was).rules().isEmpty()) {
                drift.add(new Drift(known.get(was), Optional.of(statement)));
            } else if (statement.isHeading()) {
                entry = entry.asHeading();
            }
            marked.add(new Marked(statement, entry));
        }
        IntStream.range(0, known.size())
                .filter(was -> alignment.isGone(was) && !known.get(was).rules().isEmpty())
                .forEach(was -> drift.add(new Drift(known.get(was), Optional.empty())));
        drift.sort(Comparator.comparing(each -> each.now().isEmpty()));
        return new DocumentCoverage(ledger, document, marked, drift);
    }

    public List<Entry> entries() {
        return statements.stream().map(Marked::entry).toList();
    }

    public Counts counts() {
        return Counts.of(entries());
    }

    /** Those that are not accounted for, and did not take the place of a rule's statement. */
    public List<Statement> unknown() {
        Set<Statement> changed =
                drift.stream().flatMap(each -> each.now().stream()).collect(Collectors.toSet());
        return statements.stream()
                .filter(each -> !each.entry().isAccountedFor())
                .map(Marked::statement)
                .filter(statement -> !changed.contains(statement))
                .toList();
    }

    public int changed() {
        return drift.size() - gone();
    }

    public int gone() {
        return (int) drift.stream().filter(each -> each.now().isEmpty()).count();
    }

    public int accountedFor() {
        return statements.size() - counts().unaccounted();
    }

    /** Its statements, and those of rules that went. */
    public int total() {
        return statements.size() + gone();
    }

    /** Rounded down, so that 100 means all. */
    public BigDecimal percent() {
        return BigDecimal.valueOf(100L * accountedFor()).divide(BigDecimal.valueOf(total()), 1, RoundingMode.DOWN);
    }
}
