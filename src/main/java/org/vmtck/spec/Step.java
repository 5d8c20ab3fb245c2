package org.vmtck.spec;

import org.vmtck.data.Data;

/** One command of a case, with its arguments as they are sent and what its reply must hold. */
public record Step(Command command, Data.Fields arguments, Data.Fields expect, int line) {
    /** The request, less its id. */
    public Data.Fields request() {
        return Data.field("do", command.name()).withAll(arguments);
    }

    public boolean expectsSomething() {
        return !expect.map().isEmpty() && !expect.equals(Data.field(Protocol.FAULT, Protocol.MAYBE_FAULT));
    }
}
