package org.vmtck.spec;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Packed;
import org.vmtck.base.text.BadInput;

/** A machine's rules and its opcode table, each by name and in the order of its file. */
public record Catalogue(Map<String, Rule> rules, Map<String, OpcodeInfo> opcodes) {
    /** The folder, inside a machine's suites, that holds its files. */
    public static final String FOLDER = "catalogue";

    /** The folder within it that accounts for the statements of the machine's documents. */
    public static final String DOCUMENTS = "documents";

    public static String folderOf(Machine machine) {
        return machine.folder().map(Path::toString).orElse("conformance-suites/" + machine.name()) + "/" + FOLDER;
    }

    static Catalogue of(List<Rule> rules, List<OpcodeInfo> opcodes) {
        return new Catalogue(index(rules, Rule::id), index(opcodes, OpcodeInfo::name));
    }

    /** From the fields {@code rules} and {@code opcodes}. */
    public static Catalogue from(Data.Fields data) {
        return of(data.records("rules", Rule::from), data.records("opcodes", OpcodeInfo::from));
    }

    public Data.Fields toData() {
        return Data.field("rules", Data.items(rules.values(), Rule::toData))
                .with("opcodes", Data.items(opcodes.values(), OpcodeInfo::toData));
    }

    /** With the cues, which are no part of a run's results. */
    public Data.Fields toPacked() {
        return toData().with(
                        "rules",
                        Data.items(rules.values(), rule -> rule.toData().with("when", Data.texts(rule.when()))));
    }

    public static String packedResource(Machine machine) {
        return "packed/" + machine.slug() + "-catalogue";
    }

    static Catalogue load(Machine machine) {
        return Packed.resource(packedResource(machine))
                .map(Catalogue::from)
                .orElseGet(() -> CatalogueFiles.read(machine));
    }

    /** The weakest level among the rules; required if there are none. */
    public Level levelOf(Collection<String> ids) {
        return ids.stream().allMatch(this::isRequired) ? Level.REQUIRED : Level.CONVENTION;
    }

    public boolean isRequired(String id) {
        Rule rule = rules.get(id);
        return rule == null || rule.level() == Level.REQUIRED;
    }

    public Stream<Rule> known(Collection<String> ids) {
        return ids.stream().map(rules::get).filter(Objects::nonNull);
    }

    public Stream<Rule> rulesBeyond(Catalogue other) {
        return rules.values().stream().filter(rule -> !other.rules.containsKey(rule.id()));
    }

    public Stream<OpcodeInfo> opcodesBeyond(Catalogue other) {
        return opcodes.values().stream().filter(opcode -> !other.opcodes.containsKey(opcode.name()));
    }

    /** What stands here for a rule of another edition, be that earlier or later. */
    public Stream<Rule> inPlaceOf(Rule other) {
        return rules.values().stream()
                .filter(rule ->
                        rule.replaces().contains(other.id()) || other.replaces().contains(rule.id()));
    }

    private static <T> Map<String, T> index(List<T> rows, Function<T, String> key) {
        Map<String, T> index = new LinkedHashMap<>();
        for (T row : rows) {
            if (index.put(key.apply(row), row) != null) {
                throw new BadInput(key.apply(row) + " stands twice in the catalogue");
            }
        }
        return Collections.unmodifiableMap(index);
    }
}
