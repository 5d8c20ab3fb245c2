package org.vmtck.tools.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.TextFile;
import org.vmtck.tools.document.Statement.Run;

/** A user's copy of a machine's document, read as Markdown. It holds text alone, so nothing of it can run in a page. */
public record Document(String name, List<Block> blocks) {
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_STATEMENTS = 10_000;
    private static final int MAX_NESTING = 50;
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)");

    public static Document read(Path file) {
        return of(TextFile.read(file, file.toString(), MAX_BYTES));
    }

    static Document of(TextFile file) {
        List<Block> blocks = new ArrayList<>();
        addChildren(parse(file), 0, "", blocks);
        Document document = new Document(file.name(), blocks);
        if (document.statements().size() > MAX_STATEMENTS) {
            throw new BadInput(file.at(0), "has more than " + MAX_STATEMENTS + " statements; give just the document");
        }
        return document;
    }

    private static Node parse(TextFile file) {
        try {
            return Parser.builder()
                    .extensions(List.of(TablesExtension.create()))
                    .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                    .maxOpenBlockParsers(MAX_NESTING)
                    .maxInlineNesting(MAX_NESTING)
                    .build()
                    .parse(file.text());
        } catch (IllegalArgumentException e) {
            throw new BadInput(file.at(0), "has a table that is too large to be read; give just the document");
        }
    }

    List<Statement> statements() {
        return blocks.stream()
                .flatMap(block -> block.statements().stream())
                .filter(Statement::hasWords)
                .toList();
    }

    private static void addChildren(Node parent, int depth, String marker, List<Block> blocks) {
        for (Node node : children(parent)) {
            if (node instanceof Heading heading) {
                Statement title = new Statement(lineOf(node), true, List.of(new Prose(node).runs()));
                blocks.add(new Block(Block.Kind.HEADING, heading.getLevel(), "", List.of(title)));
            } else if (node instanceof Paragraph) {
                blocks.addAll(new Prose(node).blocks(depth, node.getPrevious() == null ? marker : ""));
            } else if (node instanceof TableBlock) {
                blocks.add(new Block(Block.Kind.TABLE, depth, "", rows(node)));
            } else if (node instanceof FencedCodeBlock code) {
                blocks.add(lines(code.getLiteral(), lineOf(node) + 1, depth));
            } else if (node instanceof IndentedCodeBlock code) {
                blocks.add(lines(code.getLiteral(), lineOf(node), depth));
            } else if (node instanceof HtmlBlock html) {
                blocks.add(lines(withoutComments(html.getLiteral()), lineOf(node), depth));
            } else if (node instanceof ListBlock) {
                addItems(node, depth + 1, blocks);
            } else {
                addChildren(node, depth + 1, "", blocks);
            }
        }
    }

    private static void addItems(Node list, int depth, List<Block> blocks) {
        List<Node> items = children(list);
        for (int i = 0; i < items.size(); i++) {
            String marker = list instanceof OrderedList ordered ? (ordered.getMarkerStartNumber() + i) + "." : "•";
            addChildren(items.get(i), depth, marker, blocks);
        }
    }

    private static List<Statement> rows(Node table) {
        return children(table).stream()
                .flatMap(part -> children(part).stream())
                .map(row -> new Statement(
                        lineOf(row),
                        row.getParent() instanceof TableHead,
                        children(row).stream()
                                .map(cell -> new Prose(cell).runs())
                                .toList()))
                .toList();
    }

    private static Block lines(String literal, int first, int depth) {
        List<String> lines = literal.stripTrailing().lines().toList();
        return new Block(
                Block.Kind.CODE,
                depth,
                "",
                IntStream.range(0, lines.size())
                        .mapToObj(i ->
                                new Statement(first + i, false, List.of(List.of(new Run(lines.get(i), false, false)))))
                        .toList());
    }

    /** Their line ends stay. */
    static String withoutComments(String html) {
        return COMMENT.matcher(html).replaceAll(comment -> comment.group().replaceAll("[^\n]", ""));
    }

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    static int lineOf(Node node) {
        return node.getSourceSpans().isEmpty()
                ? 0
                : node.getSourceSpans().get(0).getLineIndex() + 1;
    }
}
