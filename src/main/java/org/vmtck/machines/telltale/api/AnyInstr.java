package org.vmtck.machines.telltale.api;

/** An {@link Instr}, or one that only a later edition has. A Java adapter is never sent the latter. */
public interface AnyInstr {}
