package org.vmtck.base.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vmtck.base.data.Data;

/** Pairs each expectation with an item of its own. Matchers can overlap, so taking the first fit would not do. */
final class AnyOrder {
    private static final int NONE = -1;

    private final List<Data> actual;
    private final List<Data> expected;
    private final int[] takenBy;
    private final int[] holds;

    private AnyOrder(List<Data> actual, List<Data> expected) {
        this.actual = actual;
        this.expected = expected;
        this.takenBy = new int[actual.size()];
        this.holds = new int[actual.size()];
        Arrays.fill(takenBy, NONE);
        Arrays.fill(holds, NONE);
    }

    static boolean meets(List<Data> actual, List<Data> expected) {
        return actual.size() == expected.size() && new AnyOrder(actual, expected).pairAll();
    }

    private boolean pairAll() {
        Map<Data, Deque<Integer>> places = new HashMap<>();
        for (int item = 0; item < actual.size(); item++) {
            places.computeIfAbsent(actual.get(item), unused -> new ArrayDeque<>(1))
                    .add(item);
        }
        List<Integer> unpaired = new ArrayList<>();
        for (int wish = 0; wish < expected.size(); wish++) {
            Deque<Integer> equal = places.get(expected.get(wish));
            if (equal == null || equal.isEmpty()) {
                unpaired.add(wish);
            } else {
                pair(wish, equal.remove());
            }
        }
        return unpaired.stream().allMatch(this::augment);
    }

    /** Searches, breadth first, for a chain of exchanges that ends at a free item. */
    private boolean augment(int start) {
        int[] reachedFrom = new int[actual.size()];
        Arrays.fill(reachedFrom, NONE);
        Deque<Integer> wishes = new ArrayDeque<>(List.of(start));
        while (!wishes.isEmpty()) {
            int wish = wishes.remove();
            for (int item = 0; item < actual.size(); item++) {
                if (reachedFrom[item] == NONE && Matchers.meets(actual.get(item), expected.get(wish))) {
                    reachedFrom[item] = wish;
                    if (takenBy[item] == NONE) {
                        exchange(item, reachedFrom);
                        return true;
                    }
                    wishes.add(takenBy[item]);
                }
            }
        }
        return false;
    }

    private void exchange(int free, int[] reachedFrom) {
        for (int item = free; item != NONE; ) {
            int released = holds[reachedFrom[item]];
            pair(reachedFrom[item], item);
            item = released;
        }
    }

    private void pair(int wish, int item) {
        takenBy[item] = wish;
        holds[wish] = item;
    }
}
