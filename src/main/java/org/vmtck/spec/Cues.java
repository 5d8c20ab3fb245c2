package org.vmtck.spec;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Finds the rules that decide an instruction or a command, by their {@code when} in the catalogue. That is a list of
 * cues, of which one must be met. A cue is words that an event must all have; {@code a|b} is either, and {@code !a} is
 * its absence. A rule that is about opcodes is cued by those alone.
 */
public final class Cues {
    private static final int MOST_REMEMBERED = 100_000;

    private final List<Cue> cues = new ArrayList<>();

    /** The words that some cue has, each with its place in an event's bits. */
    private final Map<String, Integer> vocabulary = new HashMap<>();

    private final Map<Event, List<String>> found = new ConcurrentHashMap<>();

    private record Word(int place, boolean isPresent) {}

    /** Each term is a list of alternatives. */
    private record Cue(String rule, List<List<Word>> terms) {
        boolean isMetBy(BitSet words) {
            for (List<Word> term : terms) {
                if (!holds(term, words)) {
                    return false;
                }
            }
            return true;
        }

        private static boolean holds(List<Word> term, BitSet words) {
            for (Word word : term) {
                if (words.get(word.place()) == word.isPresent()) {
                    return true;
                }
            }
            return false;
        }
    }

    /** The words of one instruction or command. It keeps only those that count, so most events have been met before. */
    final class Event {
        private final BitSet words = new BitSet();

        /** A BitSet's own hash is the same for many sets of a few words. */
        private int hash;

        void add(String word) {
            Integer place = vocabulary.get(word);
            if (place != null && !words.get(place)) {
                words.set(place);
                hash += word.hashCode() * (word.hashCode() >>> 7 | 1);
            }
        }

        /** The very same list for the same words, for as long as it is remembered. No word may be added afterwards. */
        List<String> rules() {
            List<String> rules = found.get(this);
            if (rules == null && found.size() > MOST_REMEMBERED) {
                found.clear();
            }
            return rules != null ? rules : found.computeIfAbsent(this, event -> metBy(words));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Event event && words.equals(event.words);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    Cues(Collection<Rule> rules) {
        for (Rule rule : rules) {
            for (String cue : rule.when()) {
                Stream<List<String>> terms = Stream.of(cue.split(" +")).map(term -> List.of(term.split("\\|")));
                cues.add(new Cue(
                        rule.id(),
                        Stream.concat(Stream.of(rule.opcodes()).filter(opcodes -> !opcodes.isEmpty()), terms)
                                .map(term -> term.stream().map(this::word).toList())
                                .toList()));
            }
        }
    }

    Event event() {
        return new Event();
    }

    private Word word(String written) {
        boolean isPresent = !written.startsWith("!");
        return new Word(
                vocabulary.computeIfAbsent(isPresent ? written : written.substring(1), unused -> vocabulary.size()),
                isPresent);
    }

    private List<String> metBy(BitSet words) {
        return cues.stream()
                .filter(cue -> cue.isMetBy(words))
                .map(Cue::rule)
                .distinct()
                .toList();
    }
}
