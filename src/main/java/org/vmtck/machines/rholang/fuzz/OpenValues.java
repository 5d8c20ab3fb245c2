package org.vmtck.machines.rholang.fuzz;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.trace.Observation;
import org.vmtck.machines.rholang.vm.Execution;
import org.vmtck.machines.rholang.vm.OperandStack;
import org.vmtck.tools.fuzz.Leanings;

/** The values that only a convention settles, known by their identity wherever the reference has carried them. */
final class OpenValues {
    private static final Data UNKNOWN = new Data.Decimal("unknown");

    private final Leanings leanings;
    private final IdentityHashMap<Value, Open> open = new IdentityHashMap<>();

    /** What is left open about a value. */
    enum Matter {
        NAME_ID("NAME_CREATE.3"),
        CONTINUATION_ID("CONT_STORE.5"),
        ITEM_ORDER("DIFF.6"),
        PROCESS_ORDER("SPAWN_ASYNC.4"),
        EVERYTHING("EVAL.7");

        final String convention;

        Matter(String convention) {
            this.convention = convention;
        }
    }

    /** The stack stands for the VM that made the value. */
    record Open(Matter matter, OperandStack maker) {}

    OpenValues(Leanings leanings) {
        this.leanings = leanings;
    }

    void markTop(Execution execution, Matter matter) {
        open.put(Observation.top(execution), new Open(matter, execution.stack()));
    }

    Optional<Open> of(Value value) {
        return Optional.ofNullable(open.get(value));
    }

    boolean is(Value value, Matter matter) {
        return of(value).filter(found -> found.matter() == matter).isPresent();
    }

    /** The VM is about to act on what the value is, rather than just carry it. */
    void inspect(Value value) {
        of(value).ifPresent(found -> leanings.fromNowOn(found.matter().convention));
    }

    /** A value from the host. */
    void admit(List<Value> values) {
        Parts.any(values, part -> {
            if (Parts.isNumeric(part)) {
                leanings.fromNowOn("NUMERIC.3");
            } else if (part instanceof Value.Map map) {
                checkKeys(map);
            } else if (part instanceof Value.Par par) {
                par.processes().forEach(this::checkCode);
            }
            return false;
        });
    }

    void checkCode(ProcessImage image) {
        image.code()
                .forEach(instruction -> Conventions.ofBytes(instruction, image).ifPresent(leanings::fromNowOn));
        if (!image.strings().stream().allMatch(Value.Str.class::isInstance)) {
            leanings.fromNowOn("PUSH_STR.3");
        }
    }

    void checkKeys(Value.Map map) {
        if (Parts.mayRepeatKeys(map, open::containsKey)) {
            leanings.fromNowOn("CREATE_MAP.4");
        }
    }

    /** A value's spelling in an expectation, with a matcher for whatever is open. */
    Data loosen(Value value, Data exact) {
        Open found = open.get(value);
        if (found == null || leanings.allow(found.matter().convention)) {
            return value instanceof Value.Map map && map.pairs().size() > 1 && !leanings.allow("CREATE_MAP.3")
                    ? inAnyOrder("map", exact)
                    : exact;
        }
        return switch (found.matter()) {
            case NAME_ID ->
                Data.field(
                        "name",
                        Data.field(
                                Matchers.MATCHES, ((Value.Name) value).value().replaceFirst(":.*", ":.+")));
            case CONTINUATION_ID -> Data.field("int", Data.field(Matchers.MATCHES, ".+"));
            case ITEM_ORDER -> Data.field(Matchers.ANY_ORDER, exact);
            case PROCESS_ORDER -> inAnyOrder("par", exact);
            case EVERYTHING -> UNKNOWN;
        };
    }

    static boolean holdsUnknown(Data data) {
        if (data instanceof Data.Fields fields) {
            return fields.map().values().stream().anyMatch(OpenValues::holdsUnknown);
        }
        return data instanceof Data.Items list
                ? list.items().stream().anyMatch(OpenValues::holdsUnknown)
                : data.equals(UNKNOWN);
    }

    private static Data inAnyOrder(String tag, Data tagged) {
        return Data.field(tag, Data.field(Matchers.ANY_ORDER, ((Data.Fields) tagged).get(tag)));
    }
}
