package org.vmtck.base.shape;

import java.util.Optional;
import org.vmtck.base.data.Data;

/**
 * One key of a struct, or one tag of a choice.
 *
 * @param otherwise what stands in when the key is absent
 * @param feature what an adapter must declare before it is sent, or expected to answer, this key
 * @param about empty, or its meaning for the manual
 */
public record Field(
        String name,
        Shape shape,
        boolean isRequired,
        Optional<Data> otherwise,
        Optional<String> feature,
        String about) {
    public static Field required(String name, Shape shape) {
        return new Field(name, shape, true, Optional.empty(), Optional.empty(), "");
    }

    public static Field optional(String name, Shape shape) {
        return new Field(name, shape, false, Optional.empty(), Optional.empty(), "");
    }

    public Field orElse(Data standIn) {
        return new Field(name, shape, false, Optional.of(standIn), feature, about);
    }

    public Field under(String neededFeature) {
        return new Field(name, shape, isRequired, otherwise, Optional.of(neededFeature), about);
    }

    public Field about(String meaning) {
        return new Field(name, shape, isRequired, otherwise, feature, meaning);
    }
}
