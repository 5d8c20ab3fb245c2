package org.vmtck.spec.suite;

import java.util.List;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;

/** Cases of one machine, in the order of their files and lines. */
public record Suite(Machine machine, List<Case> cases) {}
