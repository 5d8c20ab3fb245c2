package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which operations must come before which. Some order keeps to all of that unless they form a circle. */
final class Precedence {
    private static final int SHOWN = 8;

    private final List<Access> accesses;
    private final List<List<Access>> before = new ArrayList<>();
    private final Set<List<String>> processPairs = new HashSet<>();

    /** Starts from the order within each process, and that of the batches. Each process's accesses stand together. */
    Precedence(List<Access> accesses) {
        this.accesses = accesses;
        List<Access> ends = new ArrayList<>();
        for (Access access : accesses) {
            before.add(new ArrayList<>(2));
            Access previous = accesses.get(Math.max(0, access.id() - 1));
            if (previous.process().equals(access.process())) {
                add(previous, access);
            } else {
                ends.add(previous);
                ends.stream().filter(end -> end.batch() < access.batch()).forEach(end -> add(end, access));
            }
        }
    }

    void add(Access earlier, Access later) {
        if (earlier.id() != later.id()) {
            before.get(later.id()).add(earlier);
        }
        if (!earlier.process().equals(later.process())) {
            processPairs.add(List.of(earlier.process(), later.process()));
        }
    }

    /** Whether each of two processes did something before the other did. */
    boolean showsOverlap() {
        return processPairs.stream().anyMatch(pair -> processPairs.contains(List.of(pair.get(1), pair.get(0))));
    }

    /** A depth-first search, with a stack of its own since a path may be thousands long. */
    Optional<String> contradiction() {
        int[] tried = new int[accesses.size()];
        boolean[] isOnPath = new boolean[accesses.size()];
        Deque<Access> path = new ArrayDeque<>();
        for (Access start : accesses) {
            path.push(start);
            while (!path.isEmpty()) {
                int top = path.element().id();
                isOnPath[top] = tried[top] < before.get(top).size();
                if (!isOnPath[top]) {
                    path.pop();
                    continue;
                }
                Access earlier = before.get(top).get(tried[top]++);
                if (isOnPath[earlier.id()]) {
                    List<Access> circle = List.copyOf(path);
                    return Optional.of(inWords(circle.subList(0, circle.indexOf(earlier) + 1)));
                }
                path.push(earlier);
            }
        }
        return Optional.empty();
    }

    private static String inWords(List<Access> circle) {
        List<String> turns = IntStream.range(0, circle.size())
                .filter(i -> i == 0
                        || i == circle.size() - 1
                        || circle.get(i - 1).id() + 2 != circle.get(i + 1).id())
                .mapToObj(i -> circle.get(i).inWords())
                .toList();
        return "no order of the operations explains the answers, since each of these must come before the next,"
                + " and the last before the first: "
                + turns.stream().limit(SHOWN).collect(Collectors.joining("; "))
                + (turns.size() > SHOWN ? "; and " + (turns.size() - SHOWN) + " more" : "");
    }
}
