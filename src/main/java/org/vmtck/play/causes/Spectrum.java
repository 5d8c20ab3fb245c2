package org.vmtck.play.causes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which cases of a run have each mark, and which of them fail. A mark is a rule that a case leans on, or a cell that it runs in. */
final class Spectrum {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<BitSet> holders = new ArrayList<>();
    private final BitSet failing = new BitSet();
    private final Map<String, Integer> naming = new HashMap<>();
    private final int size;
    private final double[] rates;

    Spectrum(List<Witness> cases) {
        size = cases.size();
        for (int i = 0; i < size; i++) {
            Witness each = cases.get(i);
            failing.set(i, each.result().verdict().isFailure());
            each.result().rules().forEach(rule -> naming.merge(rule, 1, Integer::sum));
            for (String mark : marks(each)) {
                holders.get(numbers.computeIfAbsent(mark, this::number)).set(i);
            }
        }
        rates = holders.stream().mapToDouble(this::rate).toArray();
    }

    BitSet sharedBy(List<Witness> cases) {
        Set<String> shared = new HashSet<>(marks(cases.get(0)));
        cases.forEach(each -> shared.removeIf(
                mark -> !each.leanedOn().contains(mark) && !each.cells().contains(mark)));
        BitSet marks = new BitSet();
        shared.stream().map(numbers::get).forEach(marks::set);
        return marks;
    }

    boolean isAmong(String rule, BitSet marks) {
        Integer mark = numbers.get(rule);
        return mark != null && marks.get(mark);
    }

    /** The share of the cases with the mark that fail. */
    double rate(int mark) {
        return rates[mark];
    }

    /** The same of those that have all the marks; 0 if there are no marks. */
    double rateOfAll(BitSet marks) {
        BitSet held = new BitSet(size);
        held.set(0, marks.isEmpty() ? 0 : size);
        marks.stream().forEach(mark -> held.and(holders.get(mark)));
        return rate(held);
    }

    int naming(String rule) {
        return naming.getOrDefault(rule, 0);
    }

    private double rate(BitSet cases) {
        BitSet failed = (BitSet) cases.clone();
        failed.and(failing);
        return failed.cardinality() / (cases.cardinality() + 1.0);
    }

    private int number(String mark) {
        holders.add(new BitSet());
        return holders.size() - 1;
    }

    private static List<String> marks(Witness each) {
        List<String> marks = new ArrayList<>(each.leanedOn());
        marks.addAll(each.cells());
        return marks;
    }
}
