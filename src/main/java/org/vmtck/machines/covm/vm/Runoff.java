package org.vmtck.machines.covm.vm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An election by instant runoff. */
public final class Runoff {
    private final SortedMap<Integer, Integer> votesOfSurvivors = new TreeMap<>();
    private final List<Deque<Integer>> ballots = new ArrayList<>();

    /** The choices are those of one ballot after another, each with its first choice first. */
    public Runoff(int candidates, List<Double> choices) {
        IntStream.range(0, candidates).forEach(id -> votesOfSurvivors.put(id, 0));
        for (int first = 0; first < choices.size(); first += candidates) {
            ballots.add(choices.subList(first, first + candidates).stream()
                    .map(choice -> Math.max(0, choice.intValue())) // RANKED_VOTE.5
                    .collect(Collectors.toCollection(ArrayDeque::new)));
        }
    }

    /** A majority is never the fewest, so it is sure to be the last survivor. */
    public int winner() {
        while (votesOfSurvivors.size() > 1) {
            eliminate();
        }
        return votesOfSurvivors.firstKey();
    }

    public void eliminate() {
        votesOfSurvivors.remove(Collections.min(votes().entrySet(), Map.Entry.comparingByValue())
                .getKey());
    }

    /** Those of each survivor in this round. */
    public Map<Integer, Integer> votes() {
        votesOfSurvivors.replaceAll((id, votes) -> 0);
        for (Deque<Integer> ballot : ballots) {
            while (!ballot.isEmpty() && !votesOfSurvivors.containsKey(ballot.element())) {
                ballot.remove();
            }
            if (!ballot.isEmpty()) {
                votesOfSurvivors.merge(ballot.element(), 1, Integer::sum);
            }
        }
        return Collections.unmodifiableMap(votesOfSurvivors);
    }
}
