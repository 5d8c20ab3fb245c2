package org.vmtck.play.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;

/**
 * One thing that is wrong, with the cases that do not pass because of it.
 *
 * @param rules the one that broke, and then any that go wrong in the same way or cannot be told from it; none if no rule can be named
 * @param cases their ids, the example first
 */
public record Cause(List<String> rules, List<String> cases) {
    static final Shape.Struct SHAPE = new Shape.Struct(
            Field.optional("rule", Shape.TEXT),
            Field.optional("alike", Shape.TEXTS),
            Field.required("cases", Shape.TEXTS));

    public Optional<String> rule() {
        return rules.stream().findFirst();
    }

    public List<String> alike() {
        return rules.stream().skip(1).toList();
    }

    static Cause from(Data.Fields data) {
        return new Cause(
                Stream.concat(data.findText("rule").stream(), data.texts("alike").stream())
                        .toList(),
                data.texts("cases"));
    }

    Data.Fields toData() {
        Data.Fields data = Data.field("rule", rule().<Data>map(Data.Text::new).orElse(Data.NULL));
        return (alike().isEmpty() ? data : data.with("alike", Data.texts(alike()))).with("cases", Data.texts(cases));
    }
}
