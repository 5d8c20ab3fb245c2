package org.vmtck.spec;

import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Shape;

/** One command of a case, with its arguments as they are sent and what its reply must hold. */
public record Step(Command command, Data.Fields arguments, Data.Fields expect, int line) {
    /** The expectation that every reply meets. */
    public static final Data.Fields OPEN = Data.field(Protocol.FAULT, Protocol.MAYBE_FAULT);

    /** The request, less its id. */
    public Data.Fields request() {
        return Data.field("do", command.name()).withAll(arguments);
    }

    public boolean expectsSomething() {
        return !expect.map().isEmpty() && !expect.equals(OPEN);
    }

    /** With the parts of a reply for its expectation. Lists whose order never counts may then come in any. */
    public Step expecting(Data.Fields reply) {
        Data.Fields expected = reply;
        for (Field field : command.reply().fields()) {
            Shape shape = field.shape() instanceof Shape.Converted converted ? converted.shape() : field.shape();
            if (shape instanceof Shape.BagOf && reply.items(field.name()).size() > 1) {
                expected = expected.with(field.name(), Data.field(Matchers.ANY_ORDER, reply.get(field.name())));
            }
        }
        return new Step(command, arguments, expected, line);
    }
}
