package org.vmtck.tools.document;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.vmtck.tools.document.Statement.Run;

/**
 * The text of a paragraph, a heading or a cell, to be cut into statements. Of a link or an image only the text is kept,
 * and HTML is text like any other.
 *
 * <p>A document that was copied from a web page has lists and tables that Markdown takes for a paragraph. So a bullet
 * begins an item, and a line that ends in a bar is a row. No other line end counts.
 */
final class Prose {
    private static final String BULLET = "•";
    private static final Pattern ROW_END = Pattern.compile("\\|(?= *(\n|\\z))");
    private static final Pattern ITEM_END = Pattern.compile(ROW_END.pattern() + "|" + BULLET + "|\\z");
    private static final Pattern SENTENCE_END = Pattern.compile(
            "(?<!\\b(?:e\\.g|i\\.e|vs|cf)|\\.)(?!(?<=\\betc)\\.\\)?[\\s\\h]++\\P{Lu})[.!?][\"'”’)\\]]?[\\s\\h]+");

    private final StringBuilder text = new StringBuilder();

    /** The same, with code blanked out, since nothing is cut there. */
    private final StringBuilder masked = new StringBuilder();

    private final BitSet code = new BitSet();
    private final BitSet strong = new BitSet();
    private final NavigableMap<Integer, Integer> lines = new TreeMap<>();

    Prose(Node block) {
        lines.put(0, Document.lineOf(block));
        addChildren(block, false);
    }

    List<Run> runs() {
        return runs(0, text.length());
    }

    /** The first block takes the marker. */
    List<Block> blocks(int depth, String marker) {
        List<Block> blocks = new ArrayList<>();
        Matcher end = ITEM_END.matcher(masked);
        String next = marker;
        for (int from = 0; end.find(); from = end.end()) {
            int row = end.group().equals("|") ? rowStart(from, end.start()) : end.start();
            List<Statement> sentences = sentences(from, row);
            if (!sentences.isEmpty()) {
                blocks.add(new Block(Block.Kind.PROSE, depth, next, sentences));
            }
            if (row < end.start()) {
                addRow(blocks, row(row, end.start()), depth);
            }
            next = end.group().equals(BULLET) ? BULLET : "";
        }
        return blocks;
    }

    /** A lone cell is the rest of a row that was wrapped. */
    private static void addRow(List<Block> blocks, Statement row, int depth) {
        if (blocks.isEmpty() || blocks.get(blocks.size() - 1).kind() != Block.Kind.TABLE) {
            blocks.add(new Block(Block.Kind.TABLE, depth, "", new ArrayList<>()));
        }
        List<Statement> rows = blocks.get(blocks.size() - 1).statements();
        if (row.cells().size() == 1 && !rows.isEmpty()) {
            rows.get(rows.size() - 1).cells().addAll(row.cells());
        } else {
            rows.add(row);
        }
    }

    /** After the last sentence that ends before its first bar. */
    private int rowStart(int from, int to) {
        Matcher end = SENTENCE_END.matcher(masked).region(from, Math.min(masked.indexOf("|", from), to));
        int start = from;
        while (end.find()) {
            start = end.end();
        }
        return start;
    }

    private Statement row(int from, int to) {
        List<List<Run>> cells = new ArrayList<>();
        for (int start = from, bar; start <= to; start = bar + 1) {
            bar = masked.indexOf("|", start);
            if (start > from || !text.substring(start, bar).isBlank()) {
                cells.add(runs(start, bar));
            }
        }
        return new Statement(lineAt(from), false, cells);
    }

    private List<Statement> sentences(int from, int to) {
        List<Statement> sentences = new ArrayList<>();
        Matcher end = SENTENCE_END.matcher(masked).region(from, to);
        for (int start = from, stop; start < to; start = stop) {
            stop = end.find() ? end.end() : to;
            if (!text.substring(start, stop).isBlank()) {
                sentences.add(new Statement(lineAt(start), false, List.of(runs(start, stop))));
            }
        }
        return sentences;
    }

    private int lineAt(int from) {
        int first = from;
        while (first < text.length() - 1 && Character.isWhitespace(text.charAt(first))) {
            first++;
        }
        Map.Entry<Integer, Integer> line = lines.floorEntry(first);
        return line == null ? 0 : line.getValue();
    }

    private List<Run> runs(int from, int to) {
        List<Run> runs = new ArrayList<>();
        for (int start = from, at = from + 1; start < to; at++) {
            if (at == to || code.get(at) != code.get(start) || strong.get(at) != strong.get(start)) {
                runs.add(new Run(text.substring(start, at), code.get(start), strong.get(start)));
                start = at;
            }
        }
        return runs;
    }

    private void addChildren(Node parent, boolean isStrong) {
        for (Node node : Document.children(parent)) {
            if (!node.getSourceSpans().isEmpty()) {
                lines.put(text.length(), Document.lineOf(node));
            }
            if (node instanceof Text plain) {
                add(plain.getLiteral(), false, isStrong);
            } else if (node instanceof Code span) {
                add(span.getLiteral(), true, isStrong);
            } else if (node instanceof HtmlInline html) {
                add(Document.withoutComments(html.getLiteral()), false, isStrong);
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                add("\n", false, isStrong);
            } else {
                addChildren(node, isStrong || node instanceof StrongEmphasis);
            }
        }
    }

    private void add(String literal, boolean isCode, boolean isStrong) {
        code.set(text.length(), text.length() + literal.length(), isCode);
        strong.set(text.length(), text.length() + literal.length(), isStrong);
        text.append(literal);
        masked.append(isCode ? "x".repeat(literal.length()) : literal);
    }
}
