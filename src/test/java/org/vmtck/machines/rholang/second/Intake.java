package org.vmtck.machines.rholang.second;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;

/** Turns the values that the host sends into the VM's own. */
final class Intake extends Part {
    Intake(Switches switches) {
        super(switches);
    }

    ProcessImage admit(ProcessImage image) {
        return new ProcessImage(
                image.ref(),
                image.code(),
                admitAll(image.strings()),
                admitAll(image.constants()),
                admitAll(image.locals()),
                image.parameters(),
                admit(image.state()));
    }

    ProcessState admit(ProcessState state) {
        return state instanceof ProcessState.Finished finished
                ? new ProcessState.Finished(admit(finished.value()))
                : state;
    }

    Value admit(Value value) {
        if (value instanceof Value.Str str) {
            return new Value.Str(text(str.value()));
        }
        if (value instanceof Value.Name name) {
            return new Value.Name(text(name.value()));
        }
        if (value instanceof Value.List list) {
            return new Value.List(items(list.items()));
        }
        if (value instanceof Value.Tuple tuple) {
            return new Value.Tuple(items(tuple.items()));
        }
        if (value instanceof Value.Map map) {
            return map.pairs().isEmpty() && has(Bug.EMPTY_MAP_BECOMES_AN_EMPTY_LIST)
                    ? new Value.List(List.of())
                    : mapOf(map.pairs().stream()
                            .map(pair -> new Value.Pair(admit(pair.key()), admit(pair.value())))
                            .toList());
        }
        if (value instanceof Value.Par par) {
            return new Value.Par(par.processes().stream().map(this::admit).toList());
        }
        return number(value);
    }

    /** A liberty with maps holds for every map, whether the host sent it or CREATE_MAP made it. */
    Value mapOf(List<Value.Pair> pairs) {
        if (has(Liberty.MAPS_HAVE_NO_ORDER)) {
            return new Value.Map(pairs.stream()
                    .sorted(Comparator.comparing((Value.Pair pair) -> pair.key().toString())
                            .reversed())
                    .toList());
        }
        boolean lastWins = has(Liberty.MAPS_KEEP_THE_LAST_PAIR_OF_A_KEY);
        if (lastWins || has(Liberty.MAPS_KEEP_THE_FIRST_PAIR_OF_A_KEY)) {
            Map<Value, Value.Pair> byKey = new LinkedHashMap<>();
            pairs.forEach(pair -> byKey.merge(pair.key(), pair, (first, last) -> lastWins ? last : first));
            return new Value.Map(List.copyOf(byKey.values()));
        }
        return new Value.Map(pairs);
    }

    private List<Value> admitAll(List<Value> values) {
        return values.stream().map(this::admit).toList();
    }

    private List<Value> items(List<Value> items) {
        return items.stream()
                .limit(items.size() > 255 && has(Bug.SEQUENCES_ARE_CUT_AT_255_ITEMS) ? 255 : items.size())
                .map(this::item)
                .toList();
    }

    private Value item(Value item) {
        if (item instanceof Value.Tuple tuple && has(Bug.NESTED_TUPLE_BECOMES_A_LIST)) {
            return new Value.List(items(tuple.items()));
        }
        return item instanceof Value.Name name && has(Bug.NESTED_NAME_BECOMES_A_STR)
                ? new Value.Str(name.value())
                : admit(item);
    }

    private String text(String text) {
        if (has(Bug.TEXT_ENDS_AT_A_NUL) && text.indexOf(0) >= 0) {
            return text.substring(0, text.indexOf(0));
        }
        if (has(Bug.TEXT_LOSES_CHARACTERS_ABOVE_16_BITS)) {
            return text.replaceAll("[^\\x{0}-\\x{FFFF}]", "?");
        }
        return has(Bug.TEXT_IS_NORMALISED) ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
    }

    private Value number(Value value) {
        if (value instanceof Value.Int number
                && number.value() != (int) number.value()
                && has(Bug.INTS_ARRIVE_THROUGH_A_DOUBLE)) {
            return new Value.Int((long) (double) number.value());
        }
        if (value instanceof Value.Float number && number.value() == 0 && has(Bug.NEGATIVE_ZERO_LOSES_ITS_SIGN)) {
            return new Value.Float(0);
        }
        return value;
    }
}
