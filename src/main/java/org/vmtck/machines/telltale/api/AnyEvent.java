package org.vmtck.machines.telltale.api;

/** An {@link Event}, or one that only a later edition has. A Java adapter never meets the latter. */
public interface AnyEvent {
    long tick();
}
