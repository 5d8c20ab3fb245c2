package org.vmtck.machines.rholang.vm;

import org.vmtck.machines.rholang.api.RSpace;

/** The document's two implementations of RSpace. The first is the default. */
public enum Store {
    PATH_MAP,
    IN_MEMORY;

    public RSpace create() {
        return switch (this) {
            case PATH_MAP -> new PathMapRSpace();
            case IN_MEMORY -> new InMemoryRSpace();
        };
    }
}
