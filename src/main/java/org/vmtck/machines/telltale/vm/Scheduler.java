package org.vmtck.machines.telltale.vm;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.vmtck.machines.telltale.api.Edge;
import org.vmtck.machines.telltale.api.State;

/** One FIFO ready queue and one blocked set. */
final class Scheduler {
    private final Deque<Coroutine> ready = new ArrayDeque<>();
    private final SortedMap<Integer, Coroutine> blocked = new TreeMap<>();
    private final Set<String> paused = new HashSet<>();

    /** Puts it where its status says; one that has finished goes nowhere. */
    void admit(Coroutine coroutine) {
        if (coroutine.status == State.Status.READY || coroutine.blockedOn.equals(Optional.of(State.Reason.SPAWN))) {
            ready.add(coroutine);
        } else if (coroutine.status == State.Status.BLOCKED) {
            blocked.put(coroutine.id, coroutine);
        }
    }

    void setPaused(String role, boolean isPaused) {
        if (isPaused) {
            paused.add(role);
        } else {
            paused.remove(role);
        }
    }

    /** HOST.3: those of a role that is paused go to the back, in the order of their ids. */
    void requeue(String role) {
        List<Coroutine> held = ready.stream()
                .filter(each -> isPaused(each) && each.role().equals(role))
                .sorted(Comparator.comparingInt(each -> each.id))
                .toList();
        ready.removeAll(Set.copyOf(held));
        ready.addAll(held);
    }

    boolean isEmpty() {
        return ready.isEmpty() && blocked.isEmpty();
    }

    /** Wakes, in the order of their ids, those that wait for this reason on an edge that is ready. */
    void wake(State.Reason reason, Predicate<Edge> isReady) {
        for (Coroutine each : List.copyOf(blocked.values())) {
            if (!isPaused(each)
                    && each.blockedOn.equals(Optional.of(reason))
                    && each.awaited.filter(isReady).isPresent()) {
                ready.add(each);
                blocked.remove(each.id);
            }
        }
    }

    /** Empty if the VM is stuck. */
    Optional<Coroutine> next() {
        if (ready.stream().allMatch(this::isPaused)) {
            return Optional.empty();
        }
        while (isPaused(ready.element())) {
            ready.add(ready.remove());
        }
        return Optional.of(ready.remove());
    }

    int waiting() {
        return blocked.size() + (paused.isEmpty() ? 0 : ready.size());
    }

    private boolean isPaused(Coroutine coroutine) {
        return paused.contains(coroutine.role());
    }
}
