package org.vmtck.base.data;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.ScannerException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.tokens.AliasToken;
import org.snakeyaml.engine.v2.tokens.AnchorToken;
import org.snakeyaml.engine.v2.tokens.DocumentEndToken;
import org.snakeyaml.engine.v2.tokens.DocumentStartToken;
import org.snakeyaml.engine.v2.tokens.KeyToken;
import org.snakeyaml.engine.v2.tokens.ScalarToken;
import org.snakeyaml.engine.v2.tokens.Token;
import org.snakeyaml.engine.v2.tokens.Token.ID;

/**
 * SnakeYAML Engine's tokens, with the {@code ?} and {@code ---} that YAML 1.2 implies and its parser wants. Where the scanner
 * has cut the text wrongly, this stops with one of the problems below, for {@link YamlSource} to respell.
 */
final class YamlTokens implements Scanner {
    static final String LEADING_COLON = "text in brackets that starts with a colon needs quotes";
    static final String TAB_IN_TEXT = "a text goes on in a line that a tab indents";
    static final String UNINDENTED_BLOCK = "a block of text needs an indent";

    private static final LoadSettings SMALL = settings(256);

    /** The reader copies all of an unfinished token for each buffer that it fills. */
    private static final LoadSettings LARGE = settings(1 << 16);

    /** From the end of a plain text to more of it. The groups are the spaces of the indent, and what follows them. */
    static final Pattern TABBED_LINE = Pattern.compile("(?:[ \t]*+\n)++( *+)(\t[ \t]*+)(?!:\\s)[^\n#]");

    private final String text;
    private final boolean hasTabs;
    private final StreamReader reader;
    private final Scanner scanner;
    private final Deque<Token> ready = new ArrayDeque<>(2);
    private final Set<String> anchors = new HashSet<>();

    /** The start of each open collection, and above a block mapping's, its key that still lacks a colon. */
    private final Deque<Token> open = new ArrayDeque<>();

    private Token last;
    private int codePoints;
    private int offset;

    private YamlTokens(LoadSettings settings, String text) {
        this.text = text;
        hasTabs = text.contains("\t");
        reader = new StreamReader(settings, text);
        scanner = new ScannerImpl(settings, reader);
        last = scanner.next();
        ready.add(last);
    }

    static Parser parser(String text) {
        LoadSettings settings = text.length() < LARGE.getBufferSize() ? SMALL : LARGE;
        return new ParserImpl(settings, new YamlTokens(settings, text));
    }

    private static LoadSettings settings(int buffer) {
        return LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(buffer)
                .build();
    }

    @Override
    public Token peekToken() {
        while (ready.isEmpty()) {
            scanner.peekToken();
            take(scanner.next());
        }
        return ready.getFirst();
    }

    private void take(Token token) {
        ID id = token.getTokenId();
        if (id == ID.DocumentEnd && last.getTokenId() == ID.StreamStart) {
            return;
        }
        if (lacksKey(id)) {
            ready.add(new KeyToken(token.getStartMark(), token.getStartMark()));
        } else if (last.getTokenId() == ID.DocumentEnd && startsBareDocument(token)) {
            ready.add(new DocumentStartToken(token.getStartMark(), token.getStartMark()));
        } else if (id == ID.Directive && last.getTokenId() != ID.Directive && last.getTokenId() != ID.StreamStart) {
            ready.add(new DocumentEndToken(token.getStartMark(), token.getStartMark())); // as YAML 1.1 allowed
        }
        switch (id) {
            case FlowMappingStart, FlowSequenceStart, BlockMappingStart, BlockSequenceStart -> open.push(token);
            case FlowMappingEnd, FlowSequenceEnd -> open.poll();
            case BlockEnd -> {
                closeKey();
                open.poll();
            }
            case Key -> {
                if (innermost() == ID.BlockMappingStart) {
                    open.push(token);
                }
            }
            case Value -> {
                checkColon(token);
                closeKey();
            }
            case Scalar -> checkEnd((ScalarToken) token);
            case Anchor -> anchors.add(((AnchorToken) token).getValue().getValue());
            case Alias -> checkAlias((AliasToken) token);
            default -> {}
        }
        ready.add(token instanceof ScalarToken scalar && isBlock(scalar) ? asWritten(scalar) : token);
        last = token;
    }

    /** The scanner marks only a key that is written out, is short, and stands on one line with its colon. */
    private boolean lacksKey(ID id) {
        ID before = last.getTokenId();
        if (before == ID.FlowEntry || before == ID.FlowMappingStart || before == ID.FlowSequenceStart) {
            return innermost() == ID.FlowMappingStart
                    ? id != ID.Key && id != ID.FlowMappingEnd && id != ID.FlowEntry
                    : id == ID.Value;
        }
        return id == ID.Value && innermost() == ID.BlockMappingStart;
    }

    private boolean startsBareDocument(Token token) {
        return switch (token.getTokenId()) {
            case Directive, DocumentStart, DocumentEnd, StreamEnd -> false;
            default -> start(token).getLine() > start(last).getLine();
        };
    }

    /** Only after quotes or brackets may a value touch its colon. */
    private void checkColon(Token colon) {
        int end = endOf(colon);
        int next = end < text.length() ? text.charAt(end) : 0;
        boolean mayTouch = last instanceof ScalarToken key
                ? !key.isPlain()
                : last.getTokenId() == ID.FlowMappingEnd || last.getTokenId() == ID.FlowSequenceEnd;
        if (next > ' ' && ",[]{}".indexOf(next) < 0 && !mayTouch && last.getTokenId() != ID.Alias) {
            throw new ScannerException(LEADING_COLON, colon.getStartMark());
        }
    }

    private void checkEnd(ScalarToken scalar) {
        if (hasTabs && scalar.isPlain()) {
            Matcher more = TABBED_LINE.matcher(text).region(endOf(scalar), text.length());
            if (more.lookingAt()
                    && (isInBrackets()
                            ? ",[]{}".indexOf(text.charAt(more.end(2))) < 0
                            : open.isEmpty()
                                    || more.group(1).length()
                                            > start(open.getFirst()).getColumn())) {
                throw new ScannerException(TAB_IN_TEXT, scalar.getEndMark());
            }
        }
        if (open.isEmpty()
                && isBlock(scalar)
                && scalar.getValue().isBlank()
                && !reader.prefix(4).matches("((---|\\.\\.\\.)\\s?)?")) {
            throw new ScannerException(UNINDENTED_BLOCK, reader.getMark());
        }
    }

    /** The scanner makes up a line feed for a block that the end of the file cuts short. */
    private ScalarToken asWritten(ScalarToken block) {
        String value = block.getValue();
        boolean isCutShort = reader.peek() == 0
                && endOf(block) == text.length()
                && !text.substring(text.lastIndexOf('\n') + 1).isBlank();
        return isCutShort && value.endsWith("\n")
                ? new ScalarToken(
                        value.substring(0, value.length() - 1),
                        false,
                        block.getStyle(),
                        block.getStartMark(),
                        block.getEndMark())
                : block;
    }

    private static boolean isBlock(ScalarToken scalar) {
        return scalar.getStyle() == ScalarStyle.LITERAL || scalar.getStyle() == ScalarStyle.FOLDED;
    }

    /** YAML 1.1 ended the name at a colon, and 1.2 does not. */
    private void checkAlias(AliasToken alias) {
        String name = alias.getValue().getValue();
        if (name.contains(":") && !anchors.contains(name) && anchors.contains(name.substring(0, name.indexOf(':')))) {
            throw new ScannerException(
                    "while scanning a simple key",
                    alias.getStartMark(),
                    "an alias needs a space before its colon",
                    alias.getEndMark());
        }
    }

    /** As an offset in the text, whereas a mark counts code points. */
    private int endOf(Token token) {
        int end = token.getEndMark().orElseThrow().getIndex();
        offset = text.offsetByCodePoints(offset, end - codePoints);
        codePoints = end;
        return offset;
    }

    private boolean isInBrackets() {
        return innermost() == ID.FlowMappingStart || innermost() == ID.FlowSequenceStart;
    }

    private void closeKey() {
        if (innermost() == ID.Key) {
            open.pop();
        }
    }

    private @Nullable ID innermost() {
        return open.isEmpty() ? null : open.getFirst().getTokenId();
    }

    private static Mark start(Token token) {
        return token.getStartMark().orElseThrow();
    }

    @Override
    public boolean checkToken(ID choice) {
        return peekToken().getTokenId() == choice;
    }

    @Override
    public boolean checkToken(ID... choices) {
        for (ID choice : choices) {
            if (checkToken(choice)) {
                return true;
            }
        }
        return choices.length == 0;
    }

    @Override
    public boolean hasNext() {
        return !ready.isEmpty() || scanner.hasNext();
    }

    @Override
    public Token next() {
        peekToken();
        return ready.removeFirst();
    }

    @Override
    public void resetDocumentIndex() {
        scanner.resetDocumentIndex();
    }
}
