package org.vmtck.machines.telltale.syntax;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.Instr;

/** From the machine's own types to data: canonical, or as a suite would spell it. */
public enum Encoder {
    CANONICAL,
    SHORT;

    public <T> Data encode(T value, Class<T> type) {
        return write(value, type);
    }

    public Data.Fields fields(Record value) {
        return (Data.Fields) write(value, value.getClass());
    }

    private <T> Data write(T value, Type type) {
        Optional<Data> shortened = this == SHORT ? Shorthand.of(value) : Optional.empty();
        if (shortened.isPresent()) {
            return shortened.get();
        }
        if (value instanceof Optional<?> option) {
            return option.map(present -> write(present, Form.member(type))).orElse(Data.NULL);
        }
        if (value instanceof Collection<?> members) {
            return Data.items(members, member -> write(member, Form.member(type)));
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Data> fields = new LinkedHashMap<>();
            map.forEach((key, each) -> fields.put(String.valueOf(key), write(each, Form.member(type))));
            return new Data.Fields(fields);
        }
        return value instanceof Record record
                ? record(record, Form.raw(type).isInterface() && type != Instr.Action.class)
                : scalar(value);
    }

    private static <T> Data scalar(T value) {
        if (value instanceof Number number) {
            return number.longValue() < 0 && value instanceof Long
                    ? new Data.Decimal(Long.toUnsignedString(number.longValue()))
                    : new Data.Int(number.longValue());
        }
        if (value instanceof Boolean flag) {
            return new Data.Bool(flag);
        }
        return new Data.Text(
                value instanceof Enum<?> constant
                        ? Words.camel(constant)
                        : (String) requireNonNull(value, "a part of the state is null"));
    }

    private Data record(Record value, boolean isTagged) {
        Form form = Form.of(value.getClass());
        Map<String, Data> parts = new LinkedHashMap<>();
        for (int i = 0; i < form.keys().size(); i++) {
            parts.put(form.keys().get(i), part(value, form.components().get(i)));
        }
        Data body = switch (form.kind()) {
            case UNIT -> new Data.Text(form.tag());
            case NEWTYPE -> parts.values().iterator().next();
            case TUPLE -> new Data.Items(List.copyOf(parts.values()));
            case STRUCT -> new Data.Fields(parts);
        };
        return isTagged && form.kind() != Form.Kind.UNIT ? Data.field(form.tag(), body) : body;
    }

    private Data part(Record value, RecordComponent component) {
        try {
            Data part = write(component.getAccessor().invoke(value), component.getGenericType());
            return component.getName().equals(Shapes.REGISTERS) ? byIndex("r", ((Data.Items) part).items()) : part;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(component + " cannot be read", e);
        }
    }

    /** A mapping, so that a case can expect some of the members and leave the others. */
    public static Data byIndex(String prefix, List<? extends Data> members) {
        Map<String, Data> fields = new LinkedHashMap<>();
        members.forEach(member -> fields.put(prefix + fields.size(), member));
        return new Data.Fields(fields);
    }
}
