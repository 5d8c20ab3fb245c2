package org.vmtck.machines.rvm.syntax;

import org.vmtck.machines.rvm.vm.Program;

/** All that an envelope holds. */
public record Image(Program program, Diagnostics diagnostics, boolean isComplete) {
    public static Image of(Program program) {
        return new Image(program, Diagnostics.blank(program), true);
    }
}
