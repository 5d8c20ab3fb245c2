package org.vmtck.play.known;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.text.Glob;
import org.vmtck.spec.Case;

/** Finds the cases that an entry names, by their ids or their rules, without a look at each case for each entry. */
final class CaseNames {
    private static final int GRAM = 8;

    private final Map<String, List<Case>> byName = new LinkedHashMap<>();
    private final String all;

    /** The hash of each {@link #GRAM} letters in a row, once a glob asks. Most globs that match nothing need no search then. */
    private final BitSet grams = new BitSet();

    CaseNames(List<Case> cases) {
        for (Case each : cases) {
            Stream.concat(Stream.of(each.id()), each.rules().stream())
                    .forEach(name -> byName.computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(each));
        }
        this.all = String.join("\n", byName.keySet()) + "\n";
    }

    /** An id stands for its case alone, even if it reads like a glob. */
    Stream<Case> namedBy(String entry) {
        if (byName.containsKey(entry) || !Glob.isPattern(entry)) {
            return byName.getOrDefault(entry, List.of()).stream();
        }
        List<String> pieces = List.of(entry.split("[*?]", -1));
        String longest = Collections.max(pieces, Comparator.comparingInt(String::length));
        List<Case> named = new ArrayList<>();
        if (pieces.stream().allMatch(this::mayOccur) && pieces.stream().allMatch(all::contains)) {
            for (int at = all.indexOf(longest), end; at >= 0 && at < all.length(); at = all.indexOf(longest, end + 1)) {
                end = all.indexOf('\n', at);
                String name = all.substring(all.lastIndexOf('\n', end - 1) + 1, end);
                named.addAll(Glob.matches(entry, name) ? byName.getOrDefault(name, List.of()) : List.of());
            }
        }
        return named.stream();
    }

    private boolean mayOccur(String piece) {
        if (grams.isEmpty()) {
            gramsOf(all).forEach(grams::set);
        }
        return gramsOf(piece).allMatch(grams::get);
    }

    private static IntStream gramsOf(String text) {
        return IntStream.rangeClosed(0, text.length() - GRAM)
                .map(at -> text.substring(at, at + GRAM).hashCode() & 0xFF_FFFF);
    }
}
