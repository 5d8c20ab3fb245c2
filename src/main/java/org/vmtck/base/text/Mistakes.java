package org.vmtck.base.text;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Gathers mistakes, so that a user hears of all of them at once. */
public final class Mistakes {
    private final Set<Mistake> found = new LinkedHashSet<>();
    private int reported;

    public void add(Location at, String message) {
        add(new Mistake(at, message));
    }

    public void add(Mistake mistake) {
        reported++;
        found.add(mistake);
    }

    public void addAll(Mistakes others) {
        others.found.forEach(this::add);
    }

    /** Runs an action, and keeps the mistakes that it throws. */
    public <T> Optional<T> attempt(Supplier<T> action) {
        try {
            return Optional.of(action.get());
        } catch (BadInput bad) {
            bad.mistakes().forEach(this::add);
            return Optional.empty();
        }
    }

    /** Counts repeats too, so a caller can tell whether a piece of work added any. */
    public int count() {
        return reported;
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new BadInput(found.stream()
                    .sorted(Comparator.comparing(
                                    (Mistake mistake) -> mistake.at().file())
                            .thenComparingInt(mistake -> mistake.at().line()))
                    .toList());
        }
    }
}
