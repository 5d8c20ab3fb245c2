package org.vmtck.machines.telltale.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;

/** What the replies of several lawful VMs have in common. */
final class Agreement {
    private Agreement() {}

    /** When a fault comes, a coroutine that the rivals have taken further or less far may be anywhere between. */
    static Data.Fields withoutBystanders(Data.Fields fixed, Data.Fields reply, List<Data.Fields> rivals) {
        String[] moving = reply.fields("coroutines").map().keySet().stream()
                .filter(id ->
                        rivals.stream().anyMatch(rival -> !place(rival, id).equals(place(reply, id))))
                .toArray(String[]::new);
        Data.Fields rest = moving.length == 0 ? fixed : fixed.without("sessions", "statuses");
        return rest.has("coroutines")
                ? rest.with("coroutines", rest.fields("coroutines").without(moving))
                : rest;
    }

    /** Where a coroutine has come to rest. Empty for one that can run. */
    private static String place(Data.Fields reply, String id) {
        Data.Fields it = reply.fields("coroutines").fields(id);
        boolean runs = it.text("status", "").equals("Ready")
                || it.find("blocked_on").equals(Optional.of(new Data.Text("Spawn")));
        return runs ? "" : it.text("status", "") + it.number("pc");
    }

    /** Below that depth lie values and types, which cannot be expected in part. */
    static Data.Fields common(Data.Fields mine, Data.Fields other, int depth) {
        return each(
                mine,
                (key, value) -> other.find(key)
                        .flatMap(theirs -> value.equals(theirs)
                                ? Optional.of(value)
                                : depth > 0
                                                && value instanceof Data.Fields parts
                                                && theirs instanceof Data.Fields their
                                                && !Matchers.isMatcher(parts)
                                        ? Optional.of(common(parts, their, depth - 1))
                                        : Optional.empty()));
    }

    /** Each field changed, or dropped. */
    static Data.Fields each(Data.Fields fields, BiFunction<String, Data, Optional<? extends Data>> change) {
        Map<String, Data> changed = new LinkedHashMap<>();
        fields.map().forEach((key, value) -> change.apply(key, value).ifPresent(kept -> changed.put(key, kept)));
        return new Data.Fields(changed);
    }
}
