package org.vmtck.play.causes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins batches into families, the closest two first, so that each family is likely to have one bug for its cause. */
final class Families {
    private static final double LIKELY = 0.78;

    /** A verdict with more causes than this joins those that are only {@link #POSSIBLE} kin too. */
    private static final int SHORT_VERDICT = 12;

    private static final double POSSIBLE = 0.35;

    /** A broad bug fails its cases unevenly, and so looks like several. In a verdict longer than this, it takes in remote kin. */
    private static final int LONG_VERDICT = 15;

    /** The fewest batches of a broad bug. */
    private static final int BROAD = 4;

    /** The least kinship for that, for each cause beyond the long verdict: a far longer one tells of a VM with many bugs. */
    private static final double REMOTE = 0.02;

    private final List<Batch> batches;
    private final double[][] chances;

    /** The batches of each family, under the number of one of them. */
    private final Map<Integer, List<Integer>> members = new TreeMap<>();

    /** The kinship of the families, by those numbers. */
    private final double[][] between;

    /**
     * Some batches with one cause.
     *
     * @param batches the most typical first: that which is closest to its own, and farthest from the others
     * @param isDoubtful whether it may well be a part of a larger one, in a verdict that is not short
     */
    record Family(List<Batch> batches, boolean isDoubtful) {}

    private record Pair(int one, int other, double chance) {}

    private Families(List<Batch> batches, double[][] chances) {
        this.batches = batches;
        this.chances = chances;
        this.between = Stream.of(chances).map(double[]::clone).toArray(double[][]::new);
        IntStream.range(0, chances.length).forEach(batch -> members.put(batch, new ArrayList<>(List.of(batch))));
    }

    /** Only batches that are on the same side are joined just for brevity. */
    static List<Family> of(List<Batch> batches, double[][] chances, Predicate<Batch> side) {
        Families families = new Families(batches, chances);
        List<Boolean> sides = batches.stream().map(side::test).toList();
        BiPredicate<Integer, Integer> areOnOneSide =
                (one, other) -> sides.get(one).equals(sides.get(other));
        families.joinDownTo(1, (one, other) -> true, size -> LIKELY);
        families.joinDownTo(SHORT_VERDICT, areOnOneSide, size -> POSSIBLE);
        families.joinDownTo(
                LONG_VERDICT, areOnOneSide.and(families::isEitherBroad), size -> REMOTE * (size - LONG_VERDICT));
        Map<Integer, List<Batch>> found = new TreeMap<>();
        families.members.forEach((number, family) -> found.put(number, families.typicalFirst(family)));
        families.joinDownTo(SHORT_VERDICT, areOnOneSide, size -> REMOTE); // only to see which would go
        return found.entrySet().stream()
                .map(family -> new Family(family.getValue(), !families.members.containsKey(family.getKey())))
                .toList();
    }

    private void joinDownTo(int fewest, BiPredicate<Integer, Integer> mayJoin, IntToDoubleFunction leastChance) {
        while (members.size() > fewest) {
            Pair closest = closest(mayJoin);
            if (closest.chance() < leastChance.applyAsDouble(members.size())) {
                return;
            }
            if (cases(closest.one()) < cases(closest.other())) {
                join(closest.other(), closest.one());
            } else {
                join(closest.one(), closest.other());
            }
        }
    }

    private Pair closest(BiPredicate<Integer, Integer> mayJoin) {
        int[] left = members.keySet().stream().mapToInt(number -> number).toArray();
        Pair closest = new Pair(0, 0, -1);
        for (int i = 0; i < left.length; i++) {
            for (int j = i + 1; j < left.length; j++) {
                if (between[left[i]][left[j]] > closest.chance() && mayJoin.test(left[i], left[j])) {
                    closest = new Pair(left[i], left[j], between[left[i]][left[j]]);
                }
            }
        }
        return closest;
    }

    private void join(int kept, int gone) {
        double share = 1
                / (1
                        + Math.sqrt((double) membersOf(gone).size()
                                / membersOf(kept).size()));
        membersOf(kept).addAll(membersOf(gone));
        members.remove(gone);
        for (int other : members.keySet()) {
            between[kept][other] = share * between[kept][other] + (1 - share) * between[gone][other];
            between[other][kept] = between[kept][other];
        }
    }

    private boolean isEitherBroad(int one, int other) {
        return Math.max(membersOf(one).size(), membersOf(other).size()) >= BROAD;
    }

    private int cases(int family) {
        return membersOf(family).stream()
                .mapToInt(batch -> batches.get(batch).failures().size())
                .sum();
    }

    private List<Integer> membersOf(int family) {
        return requireNonNull(members.get(family));
    }

    private List<Batch> typicalFirst(List<Integer> family) {
        Set<Integer> kin = Set.copyOf(family);
        double[] typicality = new double[batches.size()];
        for (int batch : family) {
            double strange = IntStream.range(0, batches.size())
                    .filter(other -> !kin.contains(other))
                    .mapToDouble(other -> chances[batch][other])
                    .sum();
            typicality[batch] =
                    family.stream().mapToDouble(other -> chances[batch][other]).sum() / family.size() / 2 - strange;
        }
        return family.stream()
                .sorted(Comparator.comparingDouble(batch -> -typicality[batch]))
                .map(batches::get)
                .toList();
    }
}
