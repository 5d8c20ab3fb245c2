package org.vmtck.machines.rvm.syntax;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Containers;
import org.vmtck.machines.rvm.vm.Scalars;

/** The annotations of a program's metadata, whose values have fewer kinds and other tags than literals (BINARY.19). */
final class BinaryAnnotations {
    private enum Tag {
        STRING,
        STRING_SET,
        BOOL,
        INTEGER,
        LIST,
        MAP
    }

    private BinaryAnnotations() {}

    static void write(Map<String, Value> annotations, BinaryOut out) {
        List<String> names = annotations.keySet().stream()
                .sorted(Comparator.comparing(Value.Str::new, Value.ORDER))
                .toList();
        out.list(names, name -> write(Objects.requireNonNull(annotations.get(name)), out.text(name)));
    }

    static Map<String, Value> read(BinaryIn in) {
        Map<String, Value> annotations = new LinkedHashMap<>();
        in.list(each -> Map.entry(in.text(), read(in, 0)))
                .forEach(entry -> annotations.put(entry.getKey(), entry.getValue()));
        return annotations;
    }

    private static void write(Value value, BinaryOut out) {
        List<Value> members =
                Containers.elements(value).stream().map(Value.Pair::value).toList();
        if (value instanceof Value.Bool bool) {
            out.tag(Tag.BOOL).flag(bool.value());
        } else if (value instanceof Value.Num number) {
            boolean isALong = number instanceof Value.Int whole && whole.value().bitLength() < Long.SIZE;
            out.tag(Tag.INTEGER).signed(isALong ? ((Value.Int) number).value().longValue() : (long) number.toDouble());
        } else if (value instanceof Value.Obj object) {
            Map<String, Value> fields = new LinkedHashMap<>();
            object.pairs().forEach(pair -> fields.put(text(pair.key()), pair.value()));
            write(fields, out.tag(Tag.MAP));
        } else if (value instanceof Value.Set && members.stream().allMatch(Value.Str.class::isInstance)) {
            out.tag(Tag.STRING_SET).list(members, member -> out.text(text(member)));
        } else if (value.depth() > 0) {
            out.tag(Tag.LIST).list(members, member -> write(member, out));
        } else {
            out.tag(Tag.STRING).text(text(value));
        }
    }

    private static Value read(BinaryIn in, int depth) {
        int deeper = BinaryIn.within(depth, BinaryValues.MOST_LEVELS) + 1;
        return switch (in.tag(List.of(Tag.values()))) {
            case STRING -> new Value.Str(in.text());
            case STRING_SET -> new Value.Set(in.list(each -> new Value.Str(in.text())));
            case BOOL -> new Value.Bool(in.flag());
            case INTEGER -> new Value.Int(in.signed());
            case LIST -> new Value.Array(in.list(each -> read(in, deeper)));
            case MAP -> new Value.Obj(in.list(each -> new Value.Pair(new Value.Str(in.text()), read(in, deeper))));
        };
    }

    private static String text(Value value) {
        return Scalars.text(value).orElse("");
    }
}
