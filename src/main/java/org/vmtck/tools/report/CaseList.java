package org.vmtck.tools.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Topic;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;

/** The view behind {@code cases.html}. The page's script draws the cases from {@code json}. */
record CaseList(Filters filters, Iterable<String> json) {
    private static final int PIECE = 256;

    /**
     * One case.
     *
     * @param text how a suite spells it, or empty
     * @param outcomes one for each VM on the page
     */
    record Entry(String id, int line, String text, Mark mark, List<Facet> facets, List<Outcome> outcomes) {
        Entry with(List<Facet> more) {
            return more.isEmpty()
                    ? this
                    : new Entry(
                            id,
                            line,
                            text,
                            mark,
                            Stream.concat(facets.stream(), more.stream()).toList(),
                            outcomes);
        }
    }

    /** {@code sides} names the VMs, if there are several. */
    static CaseList of(List<Entry> entries, List<String> sides, Filters.Menu... menus) {
        List<Filters.Menu> all = new ArrayList<>(List.of(menus));
        all.addAll(List.of(Filters.LEVELS, Filters.Menu.of("source", Words.all(Case.Source.class))));
        return new CaseList(
                new Filters("Search names, files, instructions and values (press /)", all),
                () -> json(entries, sides).iterator());
    }

    /** The facets that a case has on every page. */
    static List<Facet> facets(CaseResult each, Set<Topic> topics) {
        List<Facet> facets = new ArrayList<>();
        facets.add(Facet.of("level", each.level()));
        facets.add(Facet.of("source", each.source()));
        topics.forEach(topic -> facets.add(Facet.of(topic)));
        each.opcodes().forEach(opcode -> facets.add(new Facet("instruction", opcode)));
        return facets;
    }

    /** Those of a case that no run has played. */
    static List<Facet> facets(Machine machine, Case each) {
        return facets(
                CaseResult.of(each, Verdict.NOT_RUN, Detail.NONE),
                Topic.of(machine.catalogue(), each.rules(), each.opcodes()));
    }

    /** In pieces, each made when it is read, since the whole may not fit in memory. The rows fill the tables that follow them. */
    private static Stream<String> json(List<Entry> entries, List<String> sides) {
        Map<Facet, Data> facets = new LinkedHashMap<>();
        Map<Mark, Data> marks = new LinkedHashMap<>();
        List<Entry> sorted = entries.stream()
                .sorted(Comparator.comparingInt(entry -> entry.mark().rank()))
                .toList();
        int pieces = (sorted.size() + PIECE - 1) / PIECE;
        return IntStream.rangeClosed(0, pieces).mapToObj(piece -> {
            String before = piece == 0 ? "{\"cases\":[" : piece < pieces ? "," : "";
            if (piece == pieces) {
                return before + "]," + members(tables(sides, facets.keySet(), marks.keySet())) + "}";
            }
            List<Entry> rows = sorted.subList(piece * PIECE, Math.min(sorted.size(), (piece + 1) * PIECE));
            return before + members(Data.items(rows, entry -> row(entry, facets, marks)));
        });
    }

    private static Data row(Entry entry, Map<Facet, Data> facets, Map<Mark, Data> marks) {
        return Data.items(
                new Data.Text(Printable.line(entry.id())),
                new Data.Int(entry.line()),
                new Data.Text(Printable.block(entry.text())),
                Data.items(entry.facets(), facet -> indexIn(facets, facet)),
                indexIn(marks, entry.mark()),
                Data.items(
                        entry.outcomes(),
                        outcome -> Data.field("mark", indexIn(marks, outcome.mark()))
                                .withAll(outcome.told())));
    }

    private static Data tables(List<String> sides, Set<Facet> facets, Set<Mark> marks) {
        return Data.field("sides", Data.items(sides, side -> new Data.Text(Printable.line(side))))
                .with("facets", Data.items(facets, facet -> new Data.Text(facet.name() + "=" + facet.value())))
                .with(
                        "marks",
                        Data.items(
                                marks,
                                mark -> Data.field("tone", mark.tone())
                                        .with("symbol", mark.symbol())
                                        .with("words", mark.words())));
    }

    /** Its JSON without the outer brackets. With every less-than sign escaped, no text can close the script element. */
    private static String members(Data data) {
        byte[] line = Json.line(data);
        return new String(line, 1, line.length - 3, UTF_8).replace("<", "\\u003c");
    }

    private static <T> Data indexIn(Map<T, Data> table, T member) {
        int next = table.size();
        return table.computeIfAbsent(member, unused -> new Data.Int(next));
    }
}
