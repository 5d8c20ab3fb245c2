package org.vmtck.tools.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.vmtck.base.text.BadInput;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Machine;

/** The endless series of cases that one seed gives. Nothing that an adapter answers has a bearing on it. */
final class Cases {
    private static final double AIMED = 0.35;

    /** After so many in a row that miss the aim, the generator is taken not to reach it. */
    private static final int MOST_MISSES = 20_000;

    private final Machine machine;
    private final Fuzzing fuzzing;
    private final Fuzzing.Scope scope;
    private final Aim aim;
    private final List<Cell> cells;
    private final RandomGenerator random;
    private final Set<Cell> hitThisRound = new HashSet<>();
    private final List<Cell> toAimAt = new ArrayList<>();

    Cases(Machine machine, Fuzzing.Scope scope, Aim aim, long seed) {
        this.machine = machine;
        this.fuzzing = machine.fuzzing();
        this.scope = scope;
        this.aim = aim;
        this.cells = aim.cells(machine);
        this.random = new SplittableRandom(seed);
    }

    Fuzzing.Expected next() {
        for (int misses = 0; misses < MOST_MISSES; misses++) {
            Optional<Cell> cell = random.nextDouble() < AIMED ? Optional.of(unhit()) : Optional.empty();
            Optional<Fuzzing.Expected> next = Oracle.expect(
                            machine, fuzzing.generate(random, scope, cell), scope.strict())
                    .filter(aim::isMetBy);
            if (next.isPresent()) {
                hitThisRound.addAll(next.get().cells());
                return next.get();
            }
        }
        throw new BadInput("none of " + MOST_MISSES + " generated cases meets --rule and --opcode; aim wider, declare"
                + " the features that they need, or give --strict for a convention");
    }

    // Once every cell has been hit or aimed at, a new round tries them all with other values.
    private Cell unhit() {
        while (true) {
            if (toAimAt.isEmpty()) {
                hitThisRound.clear();
                toAimAt.addAll(cells);
            }
            Collections.swap(toAimAt, random.nextInt(toAimAt.size()), toAimAt.size() - 1);
            Cell cell = toAimAt.remove(toAimAt.size() - 1);
            if (!hitThisRound.contains(cell)) {
                return cell;
            }
        }
    }
}
