package org.vmtck.spec.suite;

import java.util.List;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;

/**
 * Cases of one machine, in the order of their files and lines.
 *
 * @param leftOut how many more a user's files hold for other editions
 */
public record Suite(Machine machine, List<Case> cases, int leftOut) {
    public Suite(Machine machine, List<Case> cases) {
        this(machine, cases, 0);
    }
}
