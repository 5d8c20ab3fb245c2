package org.vmtck.spec;

import java.util.List;
import org.vmtck.api.Adapter;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;

/**
 * An implementation's answer to {@code hello}.
 *
 * @param edition empty if it names none
 */
public record Greeting(String name, String version, List<String> features, String edition) {
    /** Stands for an adapter that never greeted. */
    public static final Greeting NONE = new Greeting("unknown adapter", "", List.of());

    public static final Shape.Struct SHAPE = new Shape.Struct(
            Field.optional("name", Shape.TEXT),
            Field.optional("version", Shape.TEXT),
            Field.optional("features", Shape.TEXTS),
            Field.optional(Edition.KEY, Shape.TEXT));

    public Greeting(String name, String version, List<String> features) {
        this(name, version, features, "");
    }

    public static Greeting from(Data.Fields data) {
        return new Greeting(
                data.text("name", "unnamed"),
                data.text("version", ""),
                data.texts("features"),
                data.text(Edition.KEY, ""));
    }

    static Greeting of(Adapter adapter) {
        return new Greeting(
                String.valueOf(adapter.name()),
                String.valueOf(adapter.version()),
                adapter.features().stream().sorted().toList(),
                adapter instanceof ReferenceAdapter reference ? reference.edition() : "");
    }

    public Data.Fields toData() {
        Data.Fields data = Data.field("name", name).with("version", version).with("features", Data.texts(features));
        return edition.isEmpty() ? data : data.with(Edition.KEY, edition);
    }

    public String title() {
        return (name + " " + version).strip();
    }
}
