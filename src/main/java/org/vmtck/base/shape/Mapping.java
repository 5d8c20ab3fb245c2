package org.vmtck.base.shape;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vmtck.base.data.Data;

/** Takes a record apart into its keys, and puts it together again. */
record Mapping<R extends Record>(Class<R> type, List<Key<?>> keys) {
    Codec<R> codec() {
        List<RecordComponent> components = List.of(type.getRecordComponents());
        if (components.size() != keys.size()) {
            throw new IllegalArgumentException(type + " needs a key for each of its components");
        }
        try {
            Constructor<R> constructor = type.getConstructor(
                    components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
            return new Codec<>(
                    Key.struct(keys), value -> write(components, value), data -> read(constructor, (Data.Fields) data));
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " is not public", e);
        }
    }

    private Data write(List<RecordComponent> components, R value) {
        Map<String, Data> fields = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            put(keys.get(i), components.get(i), value, fields);
        }
        return new Data.Fields(fields);
    }

    @SuppressWarnings("unchecked") // the keys are given in the order of the components
    private <T> void put(Key<T> key, RecordComponent component, R value, Map<String, Data> fields) {
        try {
            key.writer()
                    .apply((T) component.getAccessor().invoke(value))
                    .ifPresent(data -> fields.put(key.name(), data));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(component + " cannot be read", e);
        }
    }

    private R read(Constructor<R> constructor, Data.Fields fields) {
        try {
            return constructor.newInstance(
                    keys.stream().map(key -> key.in(fields)).toArray());
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e);
        }
    }
}
