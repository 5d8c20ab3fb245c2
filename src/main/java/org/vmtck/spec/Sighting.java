package org.vmtck.spec;

/**
 * A cell that one instruction ran in.
 *
 * @param site tells that instruction from the others of its case, and is the same in every play
 */
public record Sighting(Cell cell, String site, boolean faulted) {
    /** Runs an instruction. If it is the one that was sighted, its fault is dropped, or else its effect is spoiled. */
    public void strike(String at, Runnable effect, Runnable spoiled) {
        if (!site.equals(at)) {
            effect.run();
        } else if (!faulted) {
            spoiled.run();
        } else {
            try {
                effect.run();
            } catch (RuntimeException dropped) {
                // A VM that goes on here is the wrong one that the case must notice.
            }
        }
    }
}
