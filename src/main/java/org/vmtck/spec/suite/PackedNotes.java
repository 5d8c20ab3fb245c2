package org.vmtck.spec.suite;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Packed;
import org.vmtck.spec.Case;
import org.vmtck.spec.Leanings;
import org.vmtck.spec.Machine;

/** What every run would work out alike about a built-in case, and the build has: its text and its leanings, by its id. */
final class PackedNotes {
    private PackedNotes() {}

    /** By the names of their resources. */
    static Map<String, Data> of(Suite suite) {
        Machine machine = suite.machine();
        return Map.of(
                resource(machine, "texts"),
                byId(suite, each -> new Data.Text(SuiteWriter.shortened(machine, each))),
                resource(machine, "leanings"),
                byId(suite, each -> toData(Leanings.brief(machine, each))));
    }

    static Map<String, String> texts(Machine machine) {
        return read(resource(machine, "texts"), text -> ((Data.Text) text).value());
    }

    static Map<String, Leanings> leanings(Machine machine) {
        IdentityHashMap<Data, Set<String>> sets = new IdentityHashMap<>(); // equal nodes are unpacked as one
        Function<Data, Set<String>> set = list -> sets.computeIfAbsent(list, PackedNotes::toSet);
        return read(resource(machine, "leanings"), each -> from((Data.Fields) each, set));
    }

    private static String resource(Machine machine, String what) {
        return "packed/" + machine.slug() + "-" + what;
    }

    private static Data byId(Suite suite, Function<Case, Data> note) {
        Map<String, Data> notes = new LinkedHashMap<>();
        suite.cases().forEach(each -> notes.put(each.id(), note.apply(each)));
        return new Data.Fields(notes);
    }

    private static <T> Map<String, T> read(String resource, Function<Data, T> reader) {
        Map<String, T> notes = new HashMap<>();
        Packed.resource(resource).ifPresent(all -> all.map().forEach((id, note) -> notes.put(id, reader.apply(note))));
        return notes;
    }

    private static Data toData(Leanings leanings) {
        return Data.field("rules", Data.items(leanings.rules(), rules -> Data.texts(new TreeSet<>(rules))))
                .with("cells", Data.texts(new TreeSet<>(leanings.cells())))
                .with("instructions", leanings.instructions())
                .with("whole", leanings.isWhole());
    }

    private static Leanings from(Data.Fields data, Function<Data, Set<String>> set) {
        return new Leanings(
                data.items("rules").stream().map(set).toList(),
                set.apply(data.get("cells")),
                data.whole("instructions"),
                data.flag("whole"));
    }

    private static Set<String> toSet(Data list) {
        List<Data> texts = ((Data.Items) list).items();
        Set<String> set = new HashSet<>(2 * texts.size());
        texts.forEach(text -> set.add(((Data.Text) text).value()));
        return set;
    }
}
