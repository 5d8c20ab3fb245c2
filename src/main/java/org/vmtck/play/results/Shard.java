package org.vmtck.play.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;
import org.vmtck.spec.Case;

/**
 * Which part of the selected cases a run plays: every {@code count}th, starting with number {@code index}.
 *
 * @param selection a digest of all the selected cases, by which shards know each other
 */
public record Shard(int index, int count, String selection) {
    public static final Shard WHOLE = new Shard(1, 1, "");

    static final Shape.Struct SHAPE = new Shape.Struct(
            Field.required("index", new Shape.Whole(1, Integer.MAX_VALUE)),
            Field.required("count", new Shape.Whole(1, Integer.MAX_VALUE)),
            Field.required("selection", Shape.TEXT));

    /** Shards know each other by all that their cases say. A whole run has nothing to know, and saves the time. */
    public static Shard of(int index, int count, List<Case> selected) {
        return count == 1 ? whole(selected.stream().map(Case::id)) : new Shard(index, count, contents(selected));
    }

    static Shard whole(Stream<String> ids) {
        return new Shard(1, 1, digest(ids.map(id -> (id + "\n").getBytes(UTF_8))));
    }

    /** Tells these cases, as an adapter with these features plays them, from any others. */
    public static String counted(List<Case> selected, List<String> features) {
        return contents(selected) + "-"
                + Integer.toHexString(new TreeSet<>(features).toString().hashCode());
    }

    /** Whether it was cut from just these cases. A whole run does not tell. */
    public boolean isOf(List<Case> selected) {
        return selection.equals(contents(selected));
    }

    private static String contents(List<Case> cases) {
        return digest(cases.stream().map(each -> Json.line(each.toData().without("line"))));
    }

    private static String digest(Stream<byte[]> parts) {
        CRC32 digest = new CRC32();
        List<byte[]> all = parts.toList();
        all.forEach(digest::update);
        return all.size() + "-" + Long.toHexString(digest.getValue());
    }

    public List<Case> pick(List<Case> selected) {
        return IntStream.range(0, selected.size())
                .filter(i -> i % count == index - 1)
                .mapToObj(selected::get)
                .toList();
    }

    static Shard from(Data.Fields data) {
        return data.map().isEmpty()
                ? WHOLE
                : new Shard(data.number("index"), data.number("count"), data.text("selection"));
    }

    Data.Fields toData() {
        return Data.field("index", new Data.Int(index)).with("count", count).with("selection", selection);
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
