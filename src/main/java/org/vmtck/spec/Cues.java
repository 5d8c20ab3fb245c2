package org.vmtck.spec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Finds the rules that decide an instruction or a command, by their {@code when} in the catalogue. That is a list of
 * cues, of which one must be met. A cue is words that an event must all have; {@code a|b} is either, and {@code !a} is
 * its absence. A rule that is about opcodes is cued by those alone.
 */
public final class Cues {
    private final List<Cue> cues = new ArrayList<>();
    private final Map<Set<String>, List<String>> found = new ConcurrentHashMap<>();

    private record Word(String text, boolean isPresent) {
        static Word of(String word) {
            return word.startsWith("!") ? new Word(word.substring(1), false) : new Word(word, true);
        }
    }

    /** Each term is a list of alternatives. Loops, since the fuzzer asks this of every cue for each new set of words. */
    private record Cue(String rule, List<List<Word>> terms) {
        boolean isMetBy(Set<String> words) {
            for (List<Word> term : terms) {
                if (!holds(term, words)) {
                    return false;
                }
            }
            return true;
        }

        private static boolean holds(List<Word> term, Set<String> words) {
            for (Word word : term) {
                if (words.contains(word.text()) == word.isPresent()) {
                    return true;
                }
            }
            return false;
        }
    }

    Cues(Collection<Rule> rules) {
        for (Rule rule : rules) {
            for (String cue : rule.when()) {
                Stream<List<String>> terms = Stream.of(cue.split(" +")).map(term -> List.of(term.split("\\|")));
                cues.add(new Cue(
                        rule.id(),
                        Stream.concat(Stream.of(rule.opcodes()).filter(opcodes -> !opcodes.isEmpty()), terms)
                                .map(term -> term.stream().map(Word::of).toList())
                                .toList()));
            }
        }
    }

    List<String> rulesOf(Set<String> words) {
        return found.computeIfAbsent(
                words,
                unused -> cues.stream()
                        .filter(cue -> cue.isMetBy(words))
                        .map(Cue::rule)
                        .distinct()
                        .toList());
    }
}
