package org.vmtck.play.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.vmtck.base.data.Data;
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

    public static Shard of(int index, int count, List<Case> selected) {
        CRC32 digest = new CRC32();
        selected.forEach(each -> digest.update((each.id() + "\n").getBytes(UTF_8)));
        return new Shard(index, count, selected.size() + "-" + Long.toHexString(digest.getValue()));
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
