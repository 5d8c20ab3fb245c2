package org.vmtck.base.data;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The tree that YAML and JSON are read into, and that commands, replies and expectations are made of. */
public sealed interface Data {
    Data NULL = new Null();

    /** The value of a key that a line of the protocol gives two. It is a mistake only for whoever reads that key. */
    Data REPEATED = new Decimal("(two values)");

    record Null() implements Data {}

    record Bool(boolean value) implements Data {}

    /** A plain JSON number that is whole and fits 64 bits. */
    record Int(long value) implements Data {}

    /** A machine's 64-bit integer. It is {@code {"int": "42"}} in JSON, since many readers round long numbers. */
    record Int64(long value) implements Data {}

    /** Any other number, as it was spelled. */
    record Decimal(String text) implements Data {}

    record Text(String value) implements Data {}

    record Items(List<Data> items) implements Data {}

    /** The accessors are for fields whose shape has been checked. */
    record Fields(Map<String, Data> map) implements Data {
        public static final Fields NONE = new Fields(Map.of());

        public boolean has(String key) {
            return map.containsKey(key);
        }

        public Optional<Data> find(String key) {
            return Optional.ofNullable(map.get(key));
        }

        public Data get(String key) {
            return requireNonNull(map.get(key), key);
        }

        public String text(String key) {
            return ((Text) get(key)).value();
        }

        public String text(String key, String otherwise) {
            return has(key) ? text(key) : otherwise;
        }

        public Optional<String> findText(String key) {
            return find(key).map(text -> ((Text) text).value());
        }

        public long whole(String key) {
            return ((Int) get(key)).value();
        }

        /** 0 if absent. */
        public int number(String key) {
            return has(key) ? Math.toIntExact(((Int) get(key)).value()) : 0;
        }

        /** False if absent. */
        public boolean flag(String key) {
            return map.get(key) instanceof Bool flag && flag.value();
        }

        /** None if absent. */
        public Fields fields(String key) {
            return has(key) ? (Fields) get(key) : NONE;
        }

        /** Empty if absent, as are the next two. */
        public List<Data> items(String key) {
            return has(key) ? ((Items) get(key)).items() : List.of();
        }

        public List<String> texts(String key) {
            return each(key, item -> ((Text) item).value());
        }

        public <T> List<T> records(String key, Function<Fields, T> reader) {
            return each(key, item -> reader.apply((Fields) item));
        }

        // No stream, since most lists are tiny and a run reads a great many.
        private <T> List<T> each(String key, Function<Data, T> reader) {
            List<Data> items = items(key);
            if (items.isEmpty()) {
                return List.of();
            }
            List<T> read = new ArrayList<>(items.size());
            for (Data item : items) {
                read.add(reader.apply(item));
            }
            return Collections.unmodifiableList(read);
        }

        /** A copy, with the field replaced or added at the end. */
        public Fields with(String key, Data value) {
            Map<String, Data> copy = new LinkedHashMap<>(map);
            copy.put(key, value);
            return new Fields(copy);
        }

        public Fields with(String key, String text) {
            return with(key, new Text(text));
        }

        public Fields with(String key, long number) {
            return with(key, new Int(number));
        }

        public Fields with(String key, boolean flag) {
            return with(key, new Bool(flag));
        }

        public Fields withAll(Fields more) {
            Map<String, Data> copy = new LinkedHashMap<>(map);
            copy.putAll(more.map);
            return new Fields(copy);
        }

        public Fields without(String... keys) {
            Map<String, Data> copy = new LinkedHashMap<>(map);
            for (String key : keys) {
                copy.remove(key);
            }
            return new Fields(copy);
        }
    }

    static Fields field(String key, Data value) {
        return new Fields(Map.of(key, value));
    }

    static Fields field(String key, String text) {
        return field(key, new Text(text));
    }

    static Items items(Data... items) {
        return new Items(List.of(items));
    }

    static <T> Items items(Collection<T> members, Function<T, ? extends Data> writer) {
        List<Data> items = new ArrayList<>(members.size());
        for (T member : members) {
            items.add(writer.apply(member));
        }
        return new Items(items);
    }

    /** As {@link #items}, but each item is made when it is read, and not kept. */
    static <T> Items lazily(List<T> members, Function<T, ? extends Data> writer) {
        return new Items(new AbstractList<>() {
            @Override
            public Data get(int index) {
                return writer.apply(members.get(index));
            }

            @Override
            public int size() {
                return members.size();
            }
        });
    }

    static Items texts(Collection<String> texts) {
        return items(texts, Text::new);
    }
}
