package org.vmtck.spec;

import java.util.List;
import java.util.function.Consumer;

/**
 * A reference with instruments on it, for coverage. A case covers a cell if an instruction runs in that way, and the
 * case fails once that instruction is made to go wrong.
 */
public interface Probe {
    /**
     * A cell that one instruction ran in.
     *
     * @param site tells that instruction from the others of its case, and is the same in every play
     */
    record Sighting(Cell cell, String site) {
        public static List<Sighting> of(List<Cell> cells, String site) {
            return cells.stream().map(cell -> new Sighting(cell, site)).toList();
        }
    }

    /** All that exist, in the order of the matrix. */
    List<Cell> cells();

    /** Behaves as the reference. {@code seen} is called for every instruction that runs, from any thread. */
    Implementation watching(ReferenceOptions options, Consumer<List<Sighting>> seen);

    /** Behaves as the reference, but for that one sighting, where it gets the effect wrong. */
    Implementation sabotaging(ReferenceOptions options, Sighting target);
}
