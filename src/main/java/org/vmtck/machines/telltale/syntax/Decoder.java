package org.vmtck.machines.telltale.syntax;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.Instr;

/** From canonical data, whose shape has been checked, to the machine's own types. */
public final class Decoder {
    private Decoder() {}

    public static <T> T decode(Data data, Class<T> type) {
        return type.cast(read(data, type));
    }

    private static Object read(Data data, Type type) {
        Class<?> raw = Form.raw(type);
        if (raw == Optional.class) {
            return data instanceof Data.Null ? Optional.empty() : Optional.of(read(data, Form.member(type)));
        }
        if (raw == List.class) {
            return ((Data.Items) data)
                    .items().stream().map(item -> read(item, Form.member(type))).toList();
        }
        if (raw == Map.class) {
            return ((Data.Fields) data)
                    .map().entrySet().stream()
                            .collect(Collectors.toUnmodifiableMap(
                                    Map.Entry::getKey, each -> read(each.getValue(), Form.member(type))));
        }
        if (raw.isRecord() || raw.isInterface()) {
            return raw.isRecord() ? record(data, Form.of(raw)) : variant(data, raw);
        }
        return scalar(data, raw);
    }

    private static Object scalar(Data data, Class<?> type) {
        if (data instanceof Data.Text text) {
            return type.isEnum()
                    ? Stream.of(type.getEnumConstants())
                            .filter(each -> Words.camel((Enum<?>) each).equals(text.value()))
                            .findAny()
                            .orElseThrow()
                    : text.value();
        }
        if (data instanceof Data.Bool flag) {
            return flag.value();
        }
        long number =
                data instanceof Data.Decimal large ? Long.parseUnsignedLong(large.text()) : ((Data.Int) data).value();
        if (type == int.class) {
            return Math.toIntExact(number);
        }
        return number;
    }

    private static Object variant(Data data, Class<?> sealed) {
        if (sealed == Instr.Action.class) {
            return read(data, data instanceof Data.Text ? Instr.Named.class : Instr.Register.class);
        }
        Map.Entry<String, Data> tagged = data instanceof Data.Text word
                ? Map.entry(word.value(), data)
                : ((Data.Fields) data).map().entrySet().iterator().next();
        return record(
                tagged.getValue(),
                Form.variants(sealed)
                        .filter(form -> form.tag().equals(tagged.getKey()))
                        .findAny()
                        .orElseThrow());
    }

    private static Object record(Data data, Form form) {
        List<Data> parts = switch (form.kind()) {
            case UNIT, NEWTYPE -> List.of(data);
            case TUPLE -> ((Data.Items) data).items();
            case STRUCT ->
                form.keys().stream()
                        .map(key -> ((Data.Fields) data).find(key).orElse(Data.NULL))
                        .toList();
        };
        try {
            return form.type()
                    .getConstructor(form.components().stream()
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new))
                    .newInstance(IntStream.range(0, form.keys().size())
                            .mapToObj(i ->
                                    read(parts.get(i), form.components().get(i).getGenericType()))
                            .toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(form.tag() + " is no plain record", e);
        }
    }
}
