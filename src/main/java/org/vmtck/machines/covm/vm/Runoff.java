package org.vmtck.machines.covm.vm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;

/** An election by instant runoff. */
final class Runoff {
    private final SortedMap<Integer, Integer> votesOfSurvivors = new TreeMap<>();
    private final List<Deque<Integer>> ballots = new ArrayList<>();

    /** Takes its ballots from the stack. */
    Runoff(double candidates, double ballotCount, OperandStack stack) {
        if (candidates < 2 || ballotCount < 1) {
            throw new Fault(FaultClass.INVALID_CONDITION, "an election needs two candidates and a ballot");
        }
        stack.need(candidates * ballotCount);
        IntStream.range(0, (int) candidates).forEach(id -> votesOfSurvivors.put(id, 0));
        while (ballots.size() < ballotCount) {
            Deque<Integer> ballot = new ArrayDeque<>();
            while (ballot.size() < candidates) {
                ballot.add(Math.max(0, (int) stack.pop())); // RANKED_VOTE.5
            }
            ballots.add(ballot);
        }
    }

    /** A majority is never the fewest, so it is sure to be the last survivor. */
    int winner(Meter meter) {
        while (votesOfSurvivors.size() > 1) {
            meter.spend((long) votesOfSurvivors.size() + ballots.size());
            count();
            votesOfSurvivors.remove(Collections.min(votesOfSurvivors.entrySet(), Map.Entry.comparingByValue())
                    .getKey());
        }
        return votesOfSurvivors.firstKey();
    }

    private void count() {
        votesOfSurvivors.replaceAll((id, votes) -> 0);
        for (Deque<Integer> ballot : ballots) {
            while (!ballot.isEmpty() && !votesOfSurvivors.containsKey(ballot.element())) {
                ballot.remove();
            }
            if (!ballot.isEmpty()) {
                votesOfSurvivors.merge(ballot.element(), 1, Integer::sum);
            }
        }
    }
}
