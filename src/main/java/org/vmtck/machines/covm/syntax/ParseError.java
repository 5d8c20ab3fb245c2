package org.vmtck.machines.covm.syntax;

import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Words;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;

/** A mistake in a program's text. Its line and column count from 1. */
public final class ParseError extends RuntimeException {
    static final int MAX_NESTING = 100;

    private static final long serialVersionUID = 1L;

    private final FaultClass kind;
    private final int line;

    ParseError(FaultClass kind, int line, int column, String message) {
        super("column " + column + ": " + Words.camel(kind) + ": " + message, null, false, false);
        this.kind = kind;
        this.line = line;
    }

    static void checkNesting(int depth, int line, int column) {
        if (depth > MAX_NESTING) {
            throw new ParseError(
                    FaultClass.LIMIT_EXCEEDED,
                    line,
                    column,
                    "passes the nesting limit of " + MAX_NESTING + " blocks; move some into a function");
        }
    }

    public Fault toFault() {
        return new Fault(kind, "line " + line + ", " + getMessage());
    }

    public BadInput in(String file) {
        return new BadInput(new Location(file, line), String.valueOf(getMessage()));
    }
}
