package org.vmtck.spec;

import java.util.List;
import org.vmtck.api.Adapter;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;

/** An implementation's answer to {@code hello}. */
public record Greeting(String name, String version, List<String> features) {
    public static final Shape.Struct SHAPE = new Shape.Struct(
            Field.optional("name", Shape.TEXT),
            Field.optional("version", Shape.TEXT),
            Field.optional("features", Shape.TEXTS));

    public static Greeting from(Data.Fields data) {
        return new Greeting(data.text("name", "unnamed"), data.text("version", ""), data.texts("features"));
    }

    public static Greeting of(Adapter adapter) {
        return new Greeting(
                String.valueOf(adapter.name()),
                String.valueOf(adapter.version()),
                adapter.features().stream().sorted().toList());
    }

    public Data.Fields toData() {
        return Data.field("name", name).with("version", version).with("features", Data.texts(features));
    }

    public String title() {
        return (name + " " + version).strip();
    }
}
