package org.vmtck.play.causes;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Rule;

/**
 * How likely it is that one bug fails two batches. Each sign adds its weight to the log-odds. The weights come from a
 * logistic regression on runs with known bugs, as docs/measurements.md tells.
 */
final class Kinship {
    private static final double AT_FIRST = -2.7;
    private static final double SAME_FAMILY_OF_RULES = 1.0;
    private static final double LEANS_ON_THE_OTHERS_SUSPECT = 0.6;
    private static final double SAME_COMPLAINT = 0.5;
    private static final double SAME_GIST = 1.15;
    private static final double SAME_FAULTS = 1.7;
    private static final double SAME_MESSAGE = 1.45;
    private static final double ALIKE_IN_NAME = 3.45;
    private static final double CONTAINED = 1.85;
    /** For the share that fail of the cases which have all that the two have in common. */
    private static final double RATE_IN_COMMON = 4.0;
    /** A batch with a mark that nearly always fails needs no other to explain it. */
    private static final double WORST_RATE = -1.4;
    /** The more suspects there are, the less likely any two batches are kin. */
    private static final double CROWD = -0.6;

    private final Spectrum spectrum;
    private final Vocabulary names;
    private final double crowd;

    private Kinship(List<Batch> batches, Spectrum spectrum, Vocabulary names) {
        this.names = names;
        this.spectrum = spectrum;
        this.crowd = Math.log(
                (double) batches.stream().map(Batch::suspect).distinct().count());
    }

    /** For each two of the batches. */
    static double[][] of(List<Batch> batches, Spectrum spectrum, Vocabulary names, BiPredicate<Batch, Batch> mayBeKin) {
        Kinship kinship = new Kinship(batches, spectrum, names);
        double[][] chances = new double[batches.size()][batches.size()];
        for (int i = 0; i < batches.size(); i++) {
            for (int j = 0; j < i; j++) {
                chances[i][j] = mayBeKin.test(batches.get(i), batches.get(j))
                        ? kinship.between(batches.get(i), batches.get(j))
                        : 0;
                chances[j][i] = chances[i][j];
            }
        }
        return chances;
    }

    private double between(Batch one, Batch other) {
        if (one.verdict() != other.verdict()) {
            return 0;
        }
        if (one.verdict() == Verdict.UNSUPPORTED && meet(one.gists(), other.gists()) > 0) {
            return 1;
        }
        double odds = AT_FIRST
                + SAME_FAMILY_OF_RULES * (familyOf(one).equals(familyOf(other)) ? 1 : 0)
                + LEANS_ON_THE_OTHERS_SUSPECT * (leansOnSuspect(one, other) || leansOnSuspect(other, one) ? 1 : 0)
                + SAME_COMPLAINT * meet(one.complaints(), other.complaints())
                + SAME_GIST * meet(one.gists(), other.gists())
                + SAME_FAULTS * meet(one.faults(), other.faults())
                + SAME_MESSAGE * meet(one.messages(), other.messages())
                + ALIKE_IN_NAME * contained(one.words(), other.words(), names::rarity)
                + CONTAINED * contained(one.marks(), other.marks(), spectrum::rate)
                + RATE_IN_COMMON * spectrum.rateOfAll(shared(one.marks(), other.marks()))
                + WORST_RATE * Math.max(worstRate(one), worstRate(other))
                + CROWD * crowd;
        return 1 / (1 + Math.exp(-odds));
    }

    private static Optional<String> familyOf(Batch batch) {
        return batch.suspect().map(Rule::familyOf);
    }

    private boolean leansOnSuspect(Batch batch, Batch other) {
        return other.suspect()
                .filter(rule -> spectrum.isAmong(rule, batch.marks()))
                .isPresent();
    }

    private double worstRate(Batch batch) {
        return batch.marks().stream().mapToDouble(spectrum::rate).max().orElse(0);
    }

    /** How much of the lighter of the two is in the other too. */
    private static double contained(BitSet one, BitSet other, IntToDoubleFunction weight) {
        double lighter = Math.min(sum(one, weight), sum(other, weight));
        return lighter <= 0 ? 0 : sum(shared(one, other), weight) / lighter;
    }

    private static double sum(BitSet members, IntToDoubleFunction weight) {
        double sum = 0;
        for (int member = members.nextSetBit(0); member >= 0; member = members.nextSetBit(member + 1)) {
            sum += weight.applyAsDouble(member);
        }
        return sum;
    }

    private static BitSet shared(BitSet one, BitSet other) {
        BitSet shared = (BitSet) one.clone();
        shared.and(other);
        return shared;
    }

    private static int meet(Set<String> one, Set<String> other) {
        return Collections.disjoint(one, other) ? 0 : 1;
    }
}
