package org.vmtck.tools.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Pairs the statements of a new text with those of the old, wherever they have moved. It begins as Heckel's diff does:
 * what stands once in each text is paired, and then equal neighbours of pairs, which tells apart the places of a
 * sentence that stands twice. What is left is paired by likeness, and has changed.
 */
final class Alignment {
    static final int NONE = -1;

    private static final int ALIKE_ANYWHERE = Fingerprint.SKETCH_DIGITS * 3 / 4;
    private static final int ALIKE_IN_PLACE = Fingerprint.SKETCH_DIGITS / 3;

    /** How many statements away a place still is the same. */
    private static final int REACH = 20;

    private final List<Fingerprint> old;
    private final List<Fingerprint> fresh;
    private final int[] oldOf;
    private final int[] freshOf;

    private record Pair(int was, int now, int likeness, boolean isInPlace) {}

    Alignment(List<Fingerprint> old, List<Fingerprint> fresh) {
        this.old = old;
        this.fresh = fresh;
        oldOf = new int[fresh.size()];
        freshOf = new int[old.size()];
        Arrays.fill(oldOf, NONE);
        Arrays.fill(freshOf, NONE);
        pairThoseThatStandOnce();
        pairBest(this::isSame);
        pairBest((was, now) -> likeness(was, now) >= (isInPlace(was, now) ? ALIKE_IN_PLACE : ALIKE_ANYWHERE));
        pairBest((was, now) -> arePaired(was - 1, now - 1) && arePaired(was + 1, now + 1));
    }

    /** The old statement that the new one is or was, or {@link #NONE}. */
    int oldOf(int now) {
        return oldOf[now];
    }

    boolean isGone(int was) {
        return freshOf[was] == NONE;
    }

    boolean isSame(int was, int now) {
        return old.get(was).exact().equals(fresh.get(now).exact());
    }

    private void pairThoseThatStandOnce() {
        Map<String, List<Integer>> before = places(old);
        Map<String, List<Integer>> after = places(fresh);
        before.forEach((exact, places) -> {
            List<Integer> others = after.getOrDefault(exact, List.of());
            if (places.size() == 1 && others.size() == 1) {
                pair(places.get(0), others.get(0));
            }
        });
        for (int was = 0; was + 1 < old.size(); was++) {
            pairNeighbour(was, 1);
        }
        for (int was = old.size() - 1; was > 0; was--) {
            pairNeighbour(was, -1);
        }
    }

    private void pairNeighbour(int was, int step) {
        int next = freshOf[was] + step;
        if (!isGone(was) && next >= 0 && next < fresh.size() && isSame(was + step, next)) {
            pair(was + step, next);
        }
    }

    /** Of those that are left and fit, the ones that have kept their place come first, and then the most alike. */
    private void pairBest(BiPredicate<Integer, Integer> fits) {
        int[] left = IntStream.range(0, fresh.size())
                .filter(now -> oldOf[now] == NONE)
                .toArray();
        List<Pair> pairs = new ArrayList<>();
        for (int was = 0; was < old.size(); was++) {
            for (int i = 0; isGone(was) && i < left.length; i++) {
                if (fits.test(was, left[i])) {
                    pairs.add(new Pair(was, left[i], likeness(was, left[i]), isInPlace(was, left[i])));
                }
            }
        }
        pairs.sort(Comparator.comparing(Pair::isInPlace)
                .thenComparingInt(Pair::likeness)
                .reversed());
        pairs.forEach(each -> pair(each.was(), each.now()));
    }

    /** Whether the nearest paired statements before the two, or those after them, are a pair. */
    private boolean isInPlace(int was, int now) {
        return arePaired(nearest(freshOf, was, -1), nearest(oldOf, now, -1))
                || arePaired(nearest(freshOf, was, 1), nearest(oldOf, now, 1));
    }

    private static int nearest(int[] partners, int from, int step) {
        int at = from + step;
        while (at >= 0 && at < partners.length && partners[at] == NONE && Math.abs(at - from) < REACH) {
            at += step;
        }
        return at;
    }

    /** The starts of the two texts are a pair, and so are their ends. */
    private boolean arePaired(int was, int now) {
        if (was < 0 || was == old.size()) {
            return now == (was < 0 ? -1 : fresh.size());
        }
        return !isGone(was) && freshOf[was] == now;
    }

    private int likeness(int was, int now) {
        return old.get(was).likeness(fresh.get(now));
    }

    private void pair(int was, int now) {
        if (isGone(was) && oldOf[now] == NONE) {
            freshOf[was] = now;
            oldOf[now] = was;
        }
    }

    private static Map<String, List<Integer>> places(List<Fingerprint> text) {
        return IntStream.range(0, text.size())
                .boxed()
                .collect(Collectors.groupingBy(at -> text.get(at).exact()));
    }
}
