package org.vmtck.base.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.vmtck.base.data.Origins.Origin;
import org.vmtck.base.data.Origins.Style;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.Suggestion;

/** Builds {@link Data} from SnakeYAML Engine's events. No tag is ever resolved, so a file cannot make a Java object. */
public final class Yaml {
    public static final int MAX_DEPTH = 128;
    public static final int MAX_LINE = 2_000_000;

    private static final String CORE = "tag:yaml.org,2002:";
    private static final Set<String> TEXT_TAGS = Set.of("!", CORE + "str");

    /** How much of a text may be read again, in all, after it is respelled. */
    private static final long MOST_REREAD = 64_000_000;

    private final YamlSource source;
    private final Parser parser;
    private final int firstLine;
    private final Origins origins;
    private final Mistakes mistakes;
    private final Map<String, Data> anchors = new HashMap<>();

    private Yaml(YamlSource source, int firstLine, Origins origins, Mistakes mistakes) {
        this.source = source;
        this.parser = source.parser();
        this.firstLine = firstLine;
        this.origins = origins;
        this.mistakes = mistakes;
    }

    /**
     * The documents of a text that starts on the given line of its file. Mistakes after which reading can go on are
     * gathered; any other is thrown.
     */
    public static List<Data> read(String text, int firstLine, Origins origins, Mistakes mistakes) {
        if (text.length() > MAX_LINE) { // SnakeYAML takes quadratic time over one long scalar
            long before =
                    text.lines().takeWhile(line -> line.length() <= MAX_LINE).count();
            if (before < text.lines().count()) {
                throw new BadInput(
                        origins.at(firstLine + (int) before),
                        "passes the line length limit of " + MAX_LINE + " characters");
            }
        }
        try {
            return read(YamlSource.of(text), text, firstLine, origins, mistakes);
        } catch (IllegalArgumentException e) { // as from an escape past the last code point
            throw YamlSyntax.explain(e, text, firstLine, origins);
        }
    }

    private static List<Data> read(YamlSource first, String text, int firstLine, Origins origins, Mistakes mistakes) {
        YamlSource source = first;
        long nodes = origins.nodes();
        for (long reread = 0; ; reread += text.length()) {
            Mistakes found = new Mistakes();
            List<Data> documents = List.of();
            try {
                documents = new Yaml(source, firstLine, origins, found).documents();
                found.throwIfAny();
                return documents;
            } catch (YamlEngineException | BadInput e) {
                Optional<YamlSource> other = reread < MOST_REREAD ? source.respelled(e) : Optional.empty();
                if (other.isEmpty()) {
                    mistakes.addAll(found);
                    if (!documents.isEmpty()) {
                        return documents;
                    }
                    throw e instanceof BadInput bad ? bad : YamlSyntax.explain(e, text, firstLine, origins);
                }
                source = other.get();
                origins.expand((int) (nodes - origins.nodes()), firstLine);
            }
        }
    }

    private List<Data> documents() {
        List<Data> documents = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.StreamEnd)) {
            if (parser.next().getEventId() == Event.ID.DocumentStart) {
                documents.add(node(0));
            }
        }
        return documents;
    }

    private Data node(int depth) {
        NodeEvent event = (NodeEvent) parser.next();
        int line = firstLine + event.getStartMark().orElseThrow().getLine();
        if (event instanceof AliasEvent alias) {
            return alias(source.restore(alias.getAlias().getValue()), line, depth);
        }
        checkDepth(depth, line);
        Data node = event instanceof ScalarEvent scalar
                ? scalar(scalar, line)
                : collection((CollectionStartEvent) event, line, depth);
        event.getAnchor().ifPresent(anchor -> anchors.put(source.restore(anchor.getValue()), node));
        return node;
    }

    private Data alias(String anchor, int line, int depth) {
        Data node = anchors.get(anchor);
        if (node == null) {
            throw new BadInput(
                    origins.at(line),
                    "the alias *" + anchor + " comes before its anchor is complete, or has none"
                            + Suggestion.hint(anchor, anchors.keySet()) + " (text that starts with * needs quotes)");
        }
        origins.expand(origins.of(node).nodes(), line);
        checkDepth(depth + origins.of(node).depth(), line);
        return node;
    }

    private Data scalar(ScalarEvent event, int line) {
        String text = source.value(event);
        Optional<String> typeTag = event.getTag().filter(tag -> !TEXT_TAGS.contains(tag));
        typeTag.filter(tag -> !YamlScalars.isOf(tag.replace(CORE, "!!"), text)).ifPresent(tag -> refuseTag(tag, line));
        Style style = typeTag.isPresent() || (event.isPlain() && event.getTag().isEmpty())
                ? Style.PLAIN
                : event.isLiteral() ? Style.BLOCK : Style.QUOTED;
        Origin origin = Origin.ofScalar(line, style, text);
        origins.expand(origin.nodes(), line);
        return origins.put(style == Style.PLAIN ? YamlScalars.typed(text) : new Data.Text(text), origin);
    }

    private Data collection(CollectionStartEvent event, int line, int depth) {
        event.getTag()
                .filter(tag ->
                        !tag.equals("!") && !tag.equals(CORE + (event instanceof MappingStartEvent ? "map" : "seq")))
                .ifPresent(tag -> refuseTag(tag, line));
        origins.expand(1, line);
        Data node = event instanceof MappingStartEvent ? mapping(depth + 1) : sequence(depth + 1);
        parser.next();
        int nodes = 1;
        int deepest = 0;
        for (Data member : node instanceof Data.Fields fields ? fields.map().values() : ((Data.Items) node).items()) {
            Origin origin = origins.of(member);
            nodes += origin.nodes();
            deepest = Math.max(deepest, origin.depth());
        }
        return origins.put(node, new Origin(line, line, Style.PLAIN, "", nodes, deepest + 1));
    }

    private Data sequence(int depth) {
        List<Data> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth));
        }
        return new Data.Items(items);
    }

    private Data mapping(int depth) {
        Map<String, Data> map = new LinkedHashMap<>(4);
        List<Data> merged = new ArrayList<>(0);
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Data keyNode = node(depth);
            Origin key = origins.of(keyNode);
            Data value = under(key.line(), node(depth));
            if (key.style() == Style.PLAIN) {
                YamlSyntax.slipInKey(key.spelling()).ifPresent(slip -> mistakes.add(origins.at(key.line()), slip));
            }
            if (origins.keepsTypedKeys() && !(keyNode instanceof Data.Text)) {
                map.put(origins.standInFor(keyNode), value);
            } else if (key.depth() > 0) {
                mistakes.add(origins.at(key.line()), "a key must be plain text, not a list or a mapping");
            } else if (key.style() == Style.PLAIN && key.spelling().equals("<<")) {
                merged.addAll(value instanceof Data.Items several ? several.items() : List.of(value));
            } else if (map.putIfAbsent(key.spelling(), value) != null) {
                mistakes.add(
                        origins.at(key.line()), "the key '" + key.spelling() + "' is repeated; remove one of the two");
            }
        }
        for (Data source : merged) {
            if (source instanceof Data.Fields fields) {
                fields.map().forEach(map::putIfAbsent);
            } else {
                mistakes.add(origins.at(source), "only a mapping can be merged with <<");
            }
        }
        return new Data.Fields(map);
    }

    private Data under(int keyLine, Data value) {
        Origin own = origins.of(value);
        return keyLine >= own.line()
                ? value
                : origins.put(
                        value, new Origin(own.line(), keyLine, own.style(), own.spelling(), own.nodes(), own.depth()));
    }

    private void checkDepth(int depth, int line) {
        if (depth > MAX_DEPTH) {
            throw new BadInput(origins.at(line), "passes the YAML nesting limit of " + MAX_DEPTH + " levels");
        }
    }

    private void refuseTag(String tag, int line) {
        mistakes.add(
                origins.at(line),
                "the tag '" + tag.replace(CORE, "!!")
                        + "' has no meaning here; remove it, or quote text that starts with !");
    }
}
