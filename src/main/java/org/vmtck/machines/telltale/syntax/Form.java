package org.vmtck.machines.telltale.syntax;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.vmtck.base.data.Data;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.api.ValType;
import org.vmtck.machines.telltale.api.Value;

/**
 * How one record of the api stands in JSON. The real VM writes its types as Rust's serde does, and the records mirror
 * those types, so one set of rules serves for shapes, reading and writing.
 *
 * @param tag its name as a variant
 * @param keys its components in snake case
 */
public record Form(Class<?> type, Kind kind, String tag, List<RecordComponent> components, List<String> keys) {
    private static final Set<Class<?>> TUPLES = Set.of(
            Value.Prod.class,
            ValType.Prod.class,
            LocalType.Branch.class,
            Instr.Arm.class,
            Instr.Declaration.class,
            Instr.Destination.class,
            Instr.Route.class,
            Instr.Binding.class);
    private static final Map<Class<?>, String> RENAMED =
            Map.of(ValType.Str.class, "String", Config.BufferPolicy.Fail.class, "Error");
    private static final ClassValue<Form> FORMS = new ClassValue<>() {
        @Override
        protected Form computeValue(Class<?> type) {
            List<RecordComponent> components = List.of(type.getRecordComponents());
            List<String> keys = components.stream()
                    .map(each -> each.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT))
                    .toList();
            Kind kind = keys.isEmpty()
                    ? Kind.UNIT
                    : keys.equals(List.of("value")) ? Kind.NEWTYPE : TUPLES.contains(type) ? Kind.TUPLE : Kind.STRUCT;
            return new Form(type, kind, RENAMED.getOrDefault(type, type.getSimpleName()), components, keys);
        }
    };

    /** Just its tag; its one value; a list; or an object. */
    public enum Kind {
        UNIT,
        NEWTYPE,
        TUPLE,
        STRUCT
    }

    public static Form of(Class<?> type) {
        return FORMS.get(type);
    }

    /** Of a variant's data: its name. */
    public static String tagOf(Data variant) {
        return variant instanceof Data.Text word
                ? word.value()
                : ((Data.Fields) variant).map().keySet().iterator().next();
    }
}
