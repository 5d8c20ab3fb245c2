package org.vmtck.base.data;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vmtck.base.text.Resources;

/**
 * A form of {@link Data} that is quick to read: a table of nodes, each after its members, in which equal nodes stand
 * once. Only the build that wrote it reads it, so it has no version and no checks.
 */
public final class Packed {
    private enum Kind {
        NULL,
        TRUE,
        FALSE,
        INT,
        INT64,
        DECIMAL,
        TEXT,
        ITEMS,
        FIELDS
    }

    private static final List<Kind> KINDS = List.of(Kind.values());

    private final ByteArrayOutputStream table = new ByteArrayOutputStream();
    private final Map<ByteBuffer, Integer> numbers = new HashMap<>();

    private Packed() {}

    public static byte[] pack(Data data) {
        Packed packed = new Packed();
        packed.numberOf(data);
        return packed.table.toByteArray();
    }

    static Data unpack(byte[] bytes) {
        ByteBuffer table = ByteBuffer.wrap(bytes);
        List<Data> nodes = new ArrayList<>();
        while (table.hasRemaining()) {
            nodes.add(node(table, nodes));
        }
        return nodes.get(nodes.size() - 1);
    }

    /** Empty where the kit runs from classes that no build has packed, as in its own tests. */
    public static Optional<Data.Fields> resource(String name) {
        return Resources.bytes(name).map(bytes -> (Data.Fields) unpack(bytes));
    }

    private int numberOf(Data node) {
        ByteBuffer encoded = row(node).rewind();
        return numbers.computeIfAbsent(encoded, row -> {
            table.write(row.array(), row.arrayOffset(), row.limit());
            return numbers.size();
        });
    }

    private ByteBuffer row(Data node) {
        if (node instanceof Data.Fields fields) {
            ByteBuffer row = row(
                            Kind.FIELDS, Integer.BYTES * (1 + 2 * fields.map().size()))
                    .putInt(fields.map().size());
            fields.map()
                    .forEach((key, value) ->
                            row.putInt(numberOf(new Data.Text(key))).putInt(numberOf(value)));
            return row;
        }
        if (node instanceof Data.Items list) {
            ByteBuffer row = row(Kind.ITEMS, Integer.BYTES * (1 + list.items().size()))
                    .putInt(list.items().size());
            list.items().forEach(item -> row.putInt(numberOf(item)));
            return row;
        }
        if (node instanceof Data.Text text) {
            return row(Kind.TEXT, text.value());
        }
        if (node instanceof Data.Decimal number) {
            return row(Kind.DECIMAL, number.text());
        }
        if (node instanceof Data.Int number) {
            return row(Kind.INT, Long.BYTES).putLong(number.value());
        }
        if (node instanceof Data.Int64 number) {
            return row(Kind.INT64, Long.BYTES).putLong(number.value());
        }
        if (node instanceof Data.Bool flag) {
            return row(flag.value() ? Kind.TRUE : Kind.FALSE, 0);
        }
        return row(Kind.NULL, 0);
    }

    // As chars, since UTF-8 would lose half a surrogate pair.
    private static ByteBuffer row(Kind kind, String text) {
        ByteBuffer row =
                row(kind, Integer.BYTES + Character.BYTES * text.length()).putInt(text.length());
        row.asCharBuffer().put(text);
        return row;
    }

    private static ByteBuffer row(Kind kind, int payload) {
        return ByteBuffer.allocate(1 + payload).put((byte) KINDS.indexOf(kind));
    }

    private static Data node(ByteBuffer table, List<Data> nodes) {
        return switch (KINDS.get(table.get())) {
            case NULL -> Data.NULL;
            case TRUE -> new Data.Bool(true);
            case FALSE -> new Data.Bool(false);
            case INT -> new Data.Int(table.getLong());
            case INT64 -> new Data.Int64(table.getLong());
            case DECIMAL -> new Data.Decimal(text(table));
            case TEXT -> new Data.Text(text(table));
            case ITEMS -> items(table, nodes);
            case FIELDS -> fields(table, nodes);
        };
    }

    private static String text(ByteBuffer table) {
        char[] chars = new char[table.getInt()];
        table.asCharBuffer().get(chars);
        table.position(table.position() + Character.BYTES * chars.length);
        return new String(chars);
    }

    private static Data items(ByteBuffer table, List<Data> nodes) {
        Data[] items = new Data[table.getInt()];
        for (int i = 0; i < items.length; i++) {
            items[i] = nodes.get(table.getInt());
        }
        return Data.items(items);
    }

    private static Data fields(ByteBuffer table, List<Data> nodes) {
        int size = table.getInt();
        Map<String, Data> map = new LinkedHashMap<>(2 * size);
        for (int i = 0; i < size; i++) {
            map.put(((Data.Text) nodes.get(table.getInt())).value(), nodes.get(table.getInt()));
        }
        return new Data.Fields(map);
    }
}
