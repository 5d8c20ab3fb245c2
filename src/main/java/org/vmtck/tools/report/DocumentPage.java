package org.vmtck.tools.report;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.Blame;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Topic;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Rule;
import org.vmtck.tools.document.Block;
import org.vmtck.tools.document.DocumentCoverage;
import org.vmtck.tools.document.Entry;
import org.vmtck.tools.document.Reason;
import org.vmtck.tools.document.Statement;

/** The view behind {@code document.html}: a document with a mark on each statement. */
record DocumentPage(
        Shell shell,
        String adapter,
        Mark verdict,
        String facts,
        List<Chip> counts,
        List<Change> drift,
        Filters statementFilters,
        List<Part> parts,
        RuleList rules,
        CaseList cases) {
    private static final String DOCUMENT = "document";
    private static final int TAGS_SHOWN = 6;

    /** A rule or a reason beside a statement. */
    record Tag(Mark mark, String link, String hint) {}

    /** What became of a statement of some rules. */
    record Change(String what, String text, List<Tag> tags) {}

    /** A block. The template asks which kind it is. */
    record Part(Block block, List<Line> lines) {
        boolean isTable() {
            return block.kind() == Block.Kind.TABLE;
        }

        boolean isHeading() {
            return block.kind() == Block.Kind.HEADING;
        }

        String kind() {
            return Words.of(block.kind());
        }

        /** The page has the first two levels for itself. */
        int level() {
            return Math.min(block.depth() + 2, 6);
        }
    }

    /**
     * A statement, or a line without words, whose status is empty.
     *
     * @param keys by which a search finds the statements of just one rule
     */
    record Line(Statement statement, String status, String keys, List<Tag> tags, List<Tag> more) {
        boolean hasMore() {
            return !more.isEmpty();
        }

        int others() {
            return more.size();
        }
    }

    static DocumentPage of(DocumentCoverage coverage, StatementMarks marks) {
        Machine machine = coverage.ledger().machine();
        String adapter = marks.run().map(run -> run.adapter().title()).orElse("");
        List<Shell.Key> legend = marks.legend();
        Map<String, Long> statements = coverage.entries().stream()
                .flatMap(entry -> entry.rules().stream())
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        return new DocumentPage(
                new Shell(
                        coverage.document().name() + (adapter.isEmpty() ? "" : ", as kept by " + adapter),
                        "Document",
                        machine.title(),
                        List.of(new Link("Document", "#" + DOCUMENT), Shell.RULES, Shell.CASES),
                        legend),
                adapter,
                verdict(coverage, marks),
                coverage.document().name() + ": " + DocumentReport.headline(coverage) + "."
                        + marks.run()
                                .map(run -> " " + Summary.headline(run) + ".")
                                .orElse(""),
                marks.counts(coverage).entrySet().stream()
                        .filter(each -> each.getValue() > 0)
                        .map(each -> new Chip(
                                each.getKey().saying(each.getKey().words() + ": " + each.getValue()),
                                Link.to(
                                        DOCUMENT,
                                        new Facet("mark", each.getKey().status()))))
                        .toList(),
                coverage.drift().stream().map(each -> change(each, marks)).toList(),
                new Filters("Search the statements and their rules", List.of(Filters.Menu.ofMarks(legend))),
                parts(coverage, marks),
                RuleList.of(
                        machine.catalogue().rules().values().stream(),
                        rule -> chips(rule, marks, statements.getOrDefault(rule.id(), 0L)),
                        marks.keys()),
                marks.run().map(DocumentPage::cases).orElseGet(() -> cases(machine, marks.cases())));
    }

    private static Mark verdict(DocumentCoverage coverage, StatementMarks marks) {
        if (marks.run().isPresent()) {
            int broken = marks.verdicts(coverage).getOrDefault(StatementMarks.BROKEN, 0);
            String words = "breaks " + (broken == 0 ? "no statement" : Printable.count(broken, "statement"));
            return broken > 0 ? Mark.fail(words) : marks.run().get().conforms() ? Mark.pass(words) : Mark.warn(words);
        }
        String words = coverage.percent() + "% of the document is accounted for";
        return coverage.percent().intValue() == 100 ? Mark.pass(words) : Mark.warn(words);
    }

    private static Change change(DocumentCoverage.Drift drift, StatementMarks marks) {
        return new Change(
                drift.now()
                        .map(now -> "Changed, on line " + now.line())
                        .orElse("Gone, from line " + drift.was().line()),
                drift.now().map(Statement::text).orElse(""),
                tags(drift.was(), marks).stream()
                        .map(tag -> new Tag(Mark.warn(tag.mark().words()), tag.link(), tag.hint()))
                        .toList());
    }

    private static List<Part> parts(DocumentCoverage coverage, StatementMarks marks) {
        Iterator<Entry> entries = coverage.entries().iterator();
        List<Part> parts = new ArrayList<>();
        for (Block block : coverage.document().blocks()) {
            List<Line> lines = new ArrayList<>();
            for (Statement statement : block.statements()) {
                lines.add(
                        statement.hasWords()
                                ? line(statement, entries.next(), marks)
                                : new Line(statement, "", "", List.of(), List.of()));
            }
            parts.add(new Part(block, lines));
        }
        return parts;
    }

    private static Line line(Statement statement, Entry entry, StatementMarks marks) {
        List<Tag> tags = statement.isHeading() && entry.reason().isPresent() ? List.of() : tags(entry, marks);
        int shown = tags.size() <= TAGS_SHOWN + 1 ? tags.size() : TAGS_SHOWN;
        return new Line(
                statement,
                marks.of(entry).status(),
                entry.rules().stream().map(DocumentPage::key).collect(Collectors.joining()),
                tags.subList(0, shown),
                tags.subList(shown, tags.size()));
    }

    private static List<Tag> tags(Entry entry, StatementMarks marks) {
        if (entry.rules().isEmpty()) {
            String meaning = entry.reason().map(Reason::meaning).orElse("");
            return List.of(new Tag(marks.of(entry), "", entry.why().isEmpty() ? meaning : entry.why()));
        }
        return marks.rulesOf(entry).stream()
                .map(rule -> new Tag(
                        marks.of(rule).saying(rule.id()),
                        Link.toCases(Facet.of(Topic.rule(rule.id()))),
                        rule.text() + " (" + rule.standing() + "; "
                                + marks.of(rule).words() + ")"))
                .toList();
    }

    private static List<Chip> chips(Rule rule, StatementMarks marks, long statements) {
        return List.of(
                new Chip(marks.of(rule), Link.toCases(Facet.of(Topic.rule(rule.id())))),
                new Chip(
                        new Mark("alike", "", Printable.count(statements, "statement")),
                        statements == 0 ? "" : Link.to(DOCUMENT, new Facet("q", key(rule.id())))));
    }

    private static String key(String rule) {
        return "[" + rule + "]";
    }

    private static CaseList cases(Results run) {
        Blame blame = new Blame(run);
        return CaseList.of(
                run.cases().stream()
                        .map(each -> RunCases.entry(blame, each, each.text(), Outcome.of(run, each)))
                        .toList(),
                List.of(),
                RunCases.verdicts(run));
    }

    private static CaseList cases(Machine machine, List<Case> cases) {
        return CaseList.of(
                cases.stream()
                        .map(each -> new CaseList.Entry(
                                each.id(),
                                each.at().line(),
                                CaseResult.textOf(machine, each, cases.size()),
                                new Mark("alike", "", Words.of(each.level())),
                                CaseList.facets(machine, each),
                                List.of()))
                        .toList(),
                List.of());
    }
}
