package org.vmtck.spec;

import java.util.Map;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;

/** What holds of a reply whatever the program does, and so also where no other rule fixes it. */
public record Law(Data.Fields expectation) {
    public static final Law NONE = new Law(Data.Fields.NONE);

    /** These fields are as in the reply to a step, counted from 1. */
    public static Law sameAs(int step, String... fields) {
        Data same = Data.field(Matchers.SAME_AS, new Data.Int(step));
        return new Law(
                Stream.of(fields).map(field -> Data.field(field, same)).reduce(Data.Fields.NONE, Data.Fields::withAll));
    }

    /**
     * The step's expectation: what the other rules fix of the reference's reply, and this law for the rest. The earlier
     * step is held to whatever room they leave in a field, so the same answer again asks for more than that room does.
     */
    Data.Fields tighten(Step step, Data.Fields fixed, Data.Fields given) {
        Data.Fields tightened = step.expecting(fixed).expect();
        if (expectation.has(Protocol.FAULT) && fixed.has(Protocol.FAULT)) {
            return fixed.equals(Step.OPEN) ? expectation : tightened;
        }
        for (Map.Entry<String, Data> field : expectation.map().entrySet()) {
            String name = field.getKey();
            boolean leavesRoom =
                    fixed.has(name) && !fixed.get(name).equals(given.map().get(name));
            if (leavesRoom ? Matchers.isSameAs(field.getValue()) : !fixed.has(name) && !name.equals(Protocol.FAULT)) {
                tightened = tightened.with(name, field.getValue());
            }
        }
        return tightened;
    }
}
