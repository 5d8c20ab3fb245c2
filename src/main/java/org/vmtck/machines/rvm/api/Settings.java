package org.vmtck.machines.rvm.api;

import java.util.Set;

/**
 * How a VM is to execute.
 *
 * @param suspendable false to run to completion
 * @param breakpoints empty unless the feature {@code breakpoints} is declared
 */
public record Settings(
        boolean suspendable, boolean step, boolean strict, long maxInstructions, Set<Integer> breakpoints) {
    public static final Settings DEFAULT = new Settings(false, false, false, 25_000, Set.of());
}
