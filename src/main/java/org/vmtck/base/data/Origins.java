package org.vmtck.base.data;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;

/** Where each node of a tree was written, and how. Kept beside the tree, so that equal data stays equal. */
public final class Origins {
    static final int MAX_NODES = 2_000_000;

    private static final Origin UNKNOWN = new Origin(0, 0, Style.QUOTED, "", 1, 0);

    private final String file;
    private final IdentityHashMap<Data, Origin> origins = new IdentityHashMap<>();
    private final boolean keepsTypedKeys;
    private final Map<String, Data> typedKeys = new HashMap<>();
    private long nodes;

    /** How a scalar was written. A block's text starts on the line after its own. */
    public enum Style {
        PLAIN,
        QUOTED,
        BLOCK
    }

    /**
     * What is known of one node.
     *
     * @param keyLine the line of the key, where the node is a field's value
     * @param spelling a scalar as it was typed
     * @param nodes the count of nodes within, with aliases expanded and long texts counting for more
     * @param depth the count of levels within
     */
    public record Origin(int line, int keyLine, Style style, String spelling, int nodes, int depth) {
        public static Origin ofScalar(int line, Style style, String spelling) {
            return new Origin(line, line, style, spelling, 1 + spelling.length() / 32, 0);
        }
    }

    public Origins(String file) {
        this(file, false);
    }

    /** With {@code keepsTypedKeys}, a key that is not text gets a stand-in, which {@link #key} turns back. */
    public Origins(String file, boolean keepsTypedKeys) {
        this.file = file;
        this.keepsTypedKeys = keepsTypedKeys;
    }

    /** A key of a mapping, as the value that it was written as. */
    public Data key(String key) {
        return typedKeys.getOrDefault(key, new Data.Text(key));
    }

    boolean keepsTypedKeys() {
        return keepsTypedKeys;
    }

    String standInFor(Data key) {
        String standIn = "\0" + typedKeys.size();
        typedKeys.put(standIn, key);
        return standIn;
    }

    public Origin of(Data node) {
        return origins.getOrDefault(node, UNKNOWN);
    }

    public Location at(int line) {
        return new Location(file, line);
    }

    public Location at(Data node) {
        return at(of(node).line());
    }

    public <T extends Data> T put(T node, Origin origin) {
        origins.put(node, origin);
        return node;
    }

    long nodes() {
        return nodes;
    }

    /** Counts nodes towards the limit on what aliases and tables may make of one file. */
    public void expand(int more, int line) {
        nodes += more;
        if (nodes > MAX_NODES) {
            throw new BadInput(
                    at(line),
                    "passes the expansion limit of " + MAX_NODES
                            + " nodes, counting every use of an alias or a table row; split the file");
        }
    }
}
