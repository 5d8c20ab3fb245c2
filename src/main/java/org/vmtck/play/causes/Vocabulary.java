package org.vmtck.play.causes;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The words in the names of a run's cases. A name tells what its case is about, so a rare word in two is a sign of one cause. */
final class Vocabulary {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<Integer, Integer> casesWith = new HashMap<>();
    private final int cases;

    Vocabulary(List<Witness> all) {
        cases = all.size();
        all.forEach(each -> wordsOf(List.of(each)).stream().forEach(word -> casesWith.merge(word, 1, Integer::sum)));
    }

    /** By their numbers. */
    BitSet wordsOf(List<Witness> some) {
        BitSet words = new BitSet();
        for (Witness each : some) {
            String name = each.result().name().toLowerCase(Locale.ROOT) + " ";
            for (int start = 0, end = 0; end < name.length(); end++) {
                if (!Character.isLetter(name.charAt(end)) && name.charAt(end) != '_') {
                    if (end - start > 1) {
                        words.set(numbers.computeIfAbsent(name.substring(start, end), unused -> numbers.size()));
                    }
                    start = end + 1;
                }
            }
        }
        return words;
    }

    /** How much the word says about a case, in nats. */
    double rarity(int word) {
        return Math.log((double) cases / casesWith.getOrDefault(word, 1));
    }
}
