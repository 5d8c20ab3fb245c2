package org.vmtck.spec;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Packed;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Resources;

/** A machine's rules and its opcode table, each by name and in the order of its file. */
public record Catalogue(Map<String, Rule> rules, Map<String, OpcodeInfo> opcodes) {
    /** The folder, inside a machine's suites, that holds the two files. */
    public static final String FOLDER = "catalogue";

    public static Catalogue of(List<Rule> rules, List<OpcodeInfo> opcodes) {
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

    public static String packedResource(String machine) {
        return "packed/" + machine + "-catalogue";
    }

    static Catalogue load(String machine) {
        return Packed.resource(packedResource(machine)).map(Catalogue::from).orElseGet(() -> read(machine));
    }

    /** From its two files, whether or not the build has packed it. */
    public static Catalogue read(String machine) {
        String folder = "conformance-suites/" + machine + "/" + FOLDER + "/";
        List<OpcodeInfo> opcodes = rows(folder + "opcodes.yaml", "categories", "category", "opcodes", OpcodeInfo.SHAPE)
                .map(OpcodeInfo::from)
                .toList();
        Map<String, OpcodeInfo> mnemonics = index(opcodes, opcode -> folded(opcode.name()));
        List<Rule> rules = rows(folder + "rules.yaml", "sections", "section", "rules", Rule.SHAPE)
                .map(row -> {
                    OpcodeInfo subject = mnemonics.get(folded(Rule.familyOf(row.text("id"))));
                    return Rule.from(
                            row.has("opcodes") || subject == null
                                    ? row
                                    : row.with("opcodes", Data.texts(List.of(subject.name()))));
                })
                .toList();
        return of(rules, opcodes);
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

    /** Both files are a list of groups, whose heading goes into each of their rows. */
    private static Stream<Data.Fields> rows(String resource, String groups, String heading, String members, Shape row) {
        Shape group =
                new Shape.Struct(Field.required(heading, Shape.TEXT), Field.required(members, new Shape.ListOf(row)));
        return Reading.document(
                        Resources.read(resource), new Shape.Struct(Field.required(groups, new Shape.ListOf(group))))
                .records(groups, each -> each.records(members, member -> member.with(heading, each.text(heading))))
                .stream()
                .flatMap(List::stream);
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

    /** The family LOAD_TRUE is about the opcode LoadTrue. */
    private static String folded(String name) {
        return name.replace("_", "").toUpperCase(Locale.ROOT);
    }
}
