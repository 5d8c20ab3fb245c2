package org.vmtck.play.results;

import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;

/**
 * What a run set out to play, and how to play a case of it again.
 *
 * @param filter the flags that chose among the cases, as they were typed; empty if all were chosen
 * @param undeclared the machine's optional features that the adapter does not declare
 * @param launcher the words that started the kit; empty if they are not known
 * @param adapter the words that named the adapter
 */
public record Terms(
        String filter, boolean hasOwnSuites, List<String> undeclared, String launcher, List<String> adapter) {
    public static final Terms NONE = new Terms("", false, List.of(), "", List.of());

    static final Shape.Struct SHAPE = new Shape.Struct(
            Field.optional("filter", Shape.TEXT),
            Field.optional("ownSuites", Shape.FLAG),
            Field.optional("undeclared", Shape.TEXTS),
            Field.optional("launcher", Shape.TEXT),
            Field.optional("adapter", Shape.TEXTS));

    static Terms from(Data.Fields data) {
        return new Terms(
                data.text("filter", ""),
                data.flag("ownSuites"),
                data.texts("undeclared"),
                data.text("launcher", ""),
                data.texts("adapter"));
    }

    Data.Fields toData() {
        return Data.field("filter", filter)
                .with("ownSuites", hasOwnSuites)
                .with("undeclared", Data.texts(undeclared))
                .with("launcher", launcher)
                .with("adapter", Data.texts(adapter));
    }
}
