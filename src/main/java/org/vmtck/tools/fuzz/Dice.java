package org.vmtck.tools.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.vmtck.spec.Fuzzing;

/** The choices that make one case. */
public final class Dice {
    private final RandomGenerator random;
    private final Fuzzing.Scope scope;
    private final boolean isBold;
    private final boolean isWild;

    public Dice(RandomGenerator random, Fuzzing.Scope scope) {
        this.random = random;
        this.scope = scope;
        this.isWild = percent(5);
        this.isBold = percent(scope.strict() ? 45 : 6) || isWild;
    }

    /** Whether this case sets out for a corner that is unspecified. It is bold too. */
    public boolean isWild() {
        return isWild;
    }

    /** Whether this case sets out to rest on conventions. Where they do not count, a few still do, to find crashes. */
    public boolean isBold() {
        return isBold;
    }

    /** The rules of the optional features are conventions. */
    public boolean mayUse(String feature) {
        return isBold && declares(feature);
    }

    public boolean declares(String feature) {
        return scope.features().contains(feature);
    }

    public boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    public boolean boldly(int chance) {
        return isBold && percent(chance);
    }

    /** Both ends included. */
    public int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    public long bits() {
        return random.nextLong();
    }

    public <T> T of(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    public <T> List<T> several(int least, int most, Supplier<T> member) {
        List<T> members = new ArrayList<>();
        for (int left = between(least, most); left > 0; left--) {
            members.add(member.get());
        }
        return members;
    }
}
