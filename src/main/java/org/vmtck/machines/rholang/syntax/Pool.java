package org.vmtck.machines.rholang.syntax;

import java.util.Locale;
import org.vmtck.machines.rholang.vm.Opcode;

/** A pool of a process. */
public enum Pool {
    CONSTANTS(Opcode.PUSH_CONST, "the display form has it, which is what to_string() gives for a Process"),
    STRINGS(Opcode.PUSH_STR, "the verbose, assembly and display forms have it");

    final Opcode reader;
    private final String forms;

    Pool(Opcode reader, String forms) {
        this.reader = reader;
        this.forms = forms;
    }

    /** As a process names it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String isLacking() {
        return "the listing lacks the pool of " + key() + ", which its " + reader + " needs; " + forms;
    }
}
