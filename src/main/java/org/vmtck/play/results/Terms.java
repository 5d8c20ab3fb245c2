package org.vmtck.play.results;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Printable;

/**
 * What a run set out to play, and how to play a case of it again.
 *
 * @param filter the flags that chose among the cases, as they were typed; empty if all were chosen
 * @param undeclared the machine's optional features that the adapter does not declare
 * @param launcher the words that started the kit; empty if they are not known
 * @param adapter the words that named the adapter
 * @param isARace whether its cases are the rounds of {@code race}, which cannot be chosen
 */
public record Terms(
        String filter,
        boolean hasOwnSuites,
        List<String> undeclared,
        String launcher,
        List<String> adapter,
        boolean isARace) {
    public static final Terms NONE = new Terms("", false, List.of(), "", List.of());

    static final Shape.Struct SHAPE = new Shape.Struct(
            Field.optional("filter", Shape.TEXT),
            Field.optional("ownSuites", Shape.FLAG),
            Field.optional("undeclared", Shape.TEXTS),
            Field.optional("launcher", Shape.TEXT),
            Field.optional("adapter", Shape.TEXTS),
            Field.optional("race", Shape.FLAG));

    /** Those of a run. */
    public Terms(String filter, boolean hasOwnSuites, List<String> undeclared, String launcher, List<String> adapter) {
        this(filter, hasOwnSuites, undeclared, launcher, adapter, false);
    }

    public Terms lacking(List<String> features) {
        return new Terms(filter, hasOwnSuites, features, launcher, adapter, isARace);
    }

    /** A line for a shell that plays again what these words of {@code run} choose, or the whole of a race. */
    public String command(List<String> choosing) {
        Stream<String> words = Stream.of(
                        List.of(isARace ? "race" : "run"),
                        isARace ? List.<String>of() : choosing,
                        launcher.isEmpty() ? List.of("--", "YOUR-ADAPTER") : adapter)
                .flatMap(List::stream);
        return Printable.line(launcher.isEmpty() ? "vmtck" : launcher) + " "
                + words.map(Printable::shellWord).collect(Collectors.joining(" "));
    }

    static Terms from(Data.Fields data) {
        return new Terms(
                data.text("filter", ""),
                data.flag("ownSuites"),
                data.texts("undeclared"),
                data.text("launcher", ""),
                data.texts("adapter"),
                data.flag("race"));
    }

    Data.Fields toData() {
        return Data.field("filter", filter)
                .with("ownSuites", hasOwnSuites)
                .with("undeclared", Data.texts(undeclared))
                .with("launcher", launcher)
                .with("adapter", Data.texts(adapter))
                .with("race", isARace);
    }
}
