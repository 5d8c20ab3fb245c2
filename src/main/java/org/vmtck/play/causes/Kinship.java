package org.vmtck.play.causes;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.vmtck.play.results.Verdict;

/**
 * How likely it is that one bug fails two batches. Each sign adds its weight to the log-odds. The weights come from a
 * logistic regression on runs with known bugs, as docs/measurements.md tells.
 */
final class Kinship {
    private static final double AT_FIRST = -1.2;
    private static final double SAME_SUSPECT = 2.4;
    private static final double SAME_FILE = 2.1;
    private static final double SAME_COMPLAINT = 0.9;
    private static final double SAME_GIST = 1.2;
    private static final double SAME_FAULTS = 2.0;
    private static final double CONTAINED = 2.5;
    private static final double EPIDEMIC = 1.4;

    /** Offsets the last one, which grows with that rate too. */
    private static final double WORST_RATE = -0.5;

    /** For the cases that have all that the two share, and pass. */
    private static final double ALIBIS = -0.3;

    /** The more batches there are, the less likely any two are kin. */
    private static final double CROWD = -1.0;

    private final List<Batch> batches;
    private final Spectrum spectrum;
    private final Map<Integer, Integer> batchesWithMark = new HashMap<>();

    private Kinship(List<Batch> batches, Spectrum spectrum) {
        this.batches = batches;
        this.spectrum = spectrum;
        batches.forEach(each -> each.marks().stream().forEach(mark -> batchesWithMark.merge(mark, 1, Integer::sum)));
    }

    /** For each two of the batches. */
    static double[][] of(List<Batch> batches, Spectrum spectrum, BiPredicate<Batch, Batch> mayBeKin) {
        Kinship kinship = new Kinship(batches, spectrum);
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
        BitSet shared = (BitSet) one.marks().clone();
        shared.and(other.marks());
        double odds = AT_FIRST
                + SAME_SUSPECT * (one.suspect().equals(other.suspect()) ? 1 : 0)
                + SAME_FILE * meet(one.files(), other.files())
                + SAME_COMPLAINT * meet(one.complaints(), other.complaints())
                + SAME_FAULTS * meet(one.faults(), other.faults())
                + SAME_GIST * meet(one.gists(), other.gists())
                + CONTAINED * contained(shared, one, other)
                + EPIDEMIC * epidemic(shared)
                + ALIBIS * Math.log1p(spectrum.passingWith(shared))
                + WORST_RATE
                        * Math.log(0.01
                                + shared.stream()
                                        .mapToDouble(spectrum::rate)
                                        .max()
                                        .orElse(0))
                + CROWD * Math.log(batches.size());
        return 1 / (1 + Math.exp(-odds));
    }

    /** How much of what the plainer of the two does, the other does too. */
    private double contained(BitSet shared, Batch one, Batch other) {
        double plainer = Math.min(spectrum.rarity(one.marks()), spectrum.rarity(other.marks()));
        return plainer == 0 ? 0 : spectrum.rarity(shared) / plainer;
    }

    /** Whether they share a mark that many further batches have, and whose cases often fail. */
    private double epidemic(BitSet shared) {
        return shared.stream()
                .mapToDouble(
                        mark -> Math.log(batchesWithMark.getOrDefault(mark, 2) - 1.0) * Math.sqrt(spectrum.rate(mark)))
                .max()
                .orElse(0);
    }

    private static int meet(Set<String> one, Set<String> other) {
        return Collections.disjoint(one, other) ? 0 : 1;
    }
}
