package org.vmtck.spec.suite;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.data.Origins.Origin;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.Suggestion;

/** The table form: one case written with placeholders, and a row for each way of filling them. */
final class Table {
    static final String KEY = "table";

    private static final Pattern PLACEHOLDER = Pattern.compile("<(\\w[\\w -]*+)>");

    private final Origins origins;
    private final Mistakes mistakes;
    private final List<String> columns;
    private final Set<String> used = new HashSet<>();
    private int line;

    private Table(Origins origins, Mistakes mistakes, List<String> columns) {
        this.origins = origins;
        this.mistakes = mistakes;
        this.columns = columns;
    }

    /** Hands over the case of each row, or the case itself if it has no table. */
    static void expand(Data.Fields given, Origins origins, Mistakes mistakes, Consumer<Data.Fields> cases) {
        if (!given.has(KEY)) {
            cases.accept(given);
            return;
        }
        if (!(given.get(KEY) instanceof Data.Items rows)
                || rows.items().size() < 2
                || !(rows.items().get(0) instanceof Data.Items header)) {
            mistakes.add(
                    origins.at(given.get(KEY)),
                    "a table is a list of two or more rows, each a list, and the first names the columns");
            return;
        }
        Table table = new Table(
                origins,
                mistakes,
                header.items().stream().map(cell -> origins.of(cell).spelling()).toList());
        Data.Fields template = given.without(KEY);
        rows.items().stream().skip(1).forEach(row -> table.fill(template, row).ifPresent(cases));
        table.checkColumns(header);
    }

    private Optional<Data.Fields> fill(Data.Fields template, Data row) {
        line = origins.of(row).line();
        if (!(row instanceof Data.Items cells) || cells.items().size() != columns.size()) {
            mistakes.add(
                    origins.at(row),
                    "expected a row of " + columns.size() + " cells, but found " + YamlText.flow(row, 80)
                            + "; quote text that holds a comma");
            used.addAll(columns);
            return Optional.empty();
        }
        int before = mistakes.count();
        Data.Fields filled = origins.put((Data.Fields) fill(template, cells.items()), origins.of(row));
        return mistakes.count() == before ? Optional.of(filled) : Optional.empty();
    }

    private Data fill(Data node, List<Data> cells) {
        origins.expand(1, line);
        if (node instanceof Data.Items list) {
            return origins.put(Data.items(list.items(), item -> fill(item, cells)), origins.of(node));
        }
        if (node instanceof Data.Fields fields) {
            Map<String, Data> filled = new LinkedHashMap<>();
            fields.map().forEach((key, value) -> filled.put(key, fill(value, cells)));
            return origins.put(new Data.Fields(filled), origins.of(node));
        }
        origins.expand(origins.of(node).nodes() - 1, line);
        return node instanceof Data.Text text && text.value().contains("<") ? fillText(text, cells) : node;
    }

    private Data fillText(Data.Text text, List<Data> cells) {
        Origin origin = origins.of(text);
        Matcher placeholder = PLACEHOLDER.matcher(text.value());
        if (placeholder.matches()) {
            Optional<Data> cell = cell(placeholder.group(1), cells);
            if (cell.isEmpty() && origin.style() == Origins.Style.PLAIN) {
                mistakes.add(origins.at(text), Suggestion.unknown("column", placeholder.group(1), columns));
            }
            return cell.orElse(text);
        }
        String filled = placeholder.replaceAll(found -> Matcher.quoteReplacement(
                cell(found.group(1), cells).map(this::textOf).orElse(found.group())));
        return origins.put(
                new Data.Text(filled), new Origin(origin.line(), origin.keyLine(), origin.style(), filled, 1, 0));
    }

    private Optional<Data> cell(String column, List<Data> cells) {
        int index = columns.indexOf(column);
        if (index < 0) {
            return Optional.empty();
        }
        used.add(column);
        origins.expand(origins.of(cells.get(index)).nodes(), line);
        return Optional.of(cells.get(index));
    }

    private String textOf(Data cell) {
        return origins.of(cell).depth() > 0
                ? YamlText.flow(asWritten(cell), Integer.MAX_VALUE)
                : origins.of(cell).spelling();
    }

    /** A bare word may mean something that it would not in quotes, so it stays bare. */
    private Data asWritten(Data node) {
        if (node instanceof Data.Items list) {
            return Data.items(list.items(), this::asWritten);
        }
        if (node instanceof Data.Fields fields) {
            Map<String, Data> written = new LinkedHashMap<>(fields.map());
            written.replaceAll((key, value) -> asWritten(value));
            return new Data.Fields(written);
        }
        boolean isABareWord = node instanceof Data.Text text
                && origins.of(node).style() == Origins.Style.PLAIN
                && text.value().matches("\\w++");
        return isABareWord ? YamlText.bare(origins.of(node).spelling()) : node;
    }

    private void checkColumns(Data header) {
        for (String column : columns) {
            if (Collections.frequency(columns, column) > 1) {
                mistakes.add(origins.at(header), "the column '" + column + "' is repeated; rename one");
            } else if (!used.contains(column)) {
                mistakes.add(
                        origins.at(header),
                        "the column '" + column + "' is never used; write <" + column + "> in the case, or remove it");
            }
        }
    }
}
