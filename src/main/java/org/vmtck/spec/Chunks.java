package org.vmtck.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The stretches of a list that a shrinker tries to do without: the whole, then halves, and so on down to members. */
public final class Chunks {
    /** How many stretches of one length are tried, so that a long list costs little more than a short one. */
    public static final int MOST = 16;

    private Chunks() {}

    /** From {@code from} up to, but without, {@code to}. */
    public record Chunk(int from, int to) {
        public <T> List<T> removeFrom(List<T> list) {
            return replaceIn(list, List.of());
        }

        public <T> List<T> replaceIn(List<T> list, List<T> instead) {
            List<T> changed = new ArrayList<>(list);
            changed.subList(from, to).clear();
            changed.addAll(from, instead);
            return changed;
        }
    }

    public static Stream<Chunk> of(int size) {
        List<Chunk> chunks = new ArrayList<>();
        for (int length = size; length > 0; length = length > 4 ? (length + 1) / 2 : length - 1) {
            int stride = length > 4 ? length : 1;
            int count = (size - length + stride - 1) / stride + 1;
            for (int i = 0; i < count; i++) {
                if (i < MOST / 2 || i >= count - MOST / 2) {
                    chunks.add(new Chunk(i * stride, Math.min(size, i * stride + length)));
                }
            }
        }
        return chunks.stream();
    }

    public static <T> Stream<List<T>> removed(List<T> list) {
        return of(list.size()).map(chunk -> chunk.removeFrom(list));
    }
}
