package org.vmtck.spec;

import org.jspecify.annotations.Nullable;

/** A machine whose catalogue is read at its first use, which {@code serve} and {@code exec} never come to. */
public abstract class NamedMachine implements Machine {
    private final String name;
    private @Nullable Catalogue catalogue;

    protected NamedMachine(String name) {
        this.name = name;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final synchronized Catalogue catalogue() {
        if (catalogue == null) {
            catalogue = Catalogue.load(name);
        }
        return catalogue;
    }
}
