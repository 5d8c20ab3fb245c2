package org.vmtck.spec;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Resources;

/** Reads a machine's catalogue from {@code opcodes.yaml}, {@code rules.yaml} and any further files of rules beside them. */
public final class CatalogueFiles {
    private static final String CHANGED = "changed";
    private static final Field FROM = Field.optional(Edition.FROM, Shape.TEXT);
    private static final Field UNTIL = Field.optional(Edition.UNTIL, Shape.TEXT);
    private static final Shape OPCODE = inEditions(
            OpcodeInfo.SHAPE,
            Field.optional("code", Shape.TEXT),
            Field.optional("operands", Shape.TEXT),
            Field.optional("effect", Shape.TEXT));
    private static final Shape RULE = inEditions(Rule.WRITTEN, Rule.BASIS, Rule.ARGUMENT);

    private CatalogueFiles() {}

    /** What holds in the machine's edition, whether or not the build has packed it. */
    public static Catalogue read(Machine machine) {
        Edition edition = machine.edition();
        String folder = Catalogue.folderOf(machine);
        List<OpcodeInfo> opcodes = rows(folder + "/opcodes.yaml", "categories", "category", "opcodes", OPCODE, edition)
                .map(OpcodeInfo::from)
                .toList();
        Map<String, String> mnemonics =
                opcodes.stream().map(OpcodeInfo::name).collect(Collectors.toMap(CatalogueFiles::folded, name -> name));
        List<Rule> rules = Resources.list(folder).stream()
                .filter(file ->
                        !file.endsWith("/opcodes.yaml") && !file.startsWith(folder + "/" + Catalogue.DOCUMENTS + "/"))
                .sorted(Comparator.comparing(file -> !file.endsWith("/rules.yaml")))
                .flatMap(file -> rows(file, "sections", "section", "rules", RULE, edition))
                .map(row -> Rule.from(row.with("opcodes", Data.texts(subjects(row, mnemonics)))))
                .toList();
        return Catalogue.of(rules, opcodes);
    }

    private static Shape inEditions(Shape.Struct row, Field... changeable) {
        Shape change = new Shape.Struct(Field.required(Edition.FROM, Shape.TEXT)).and(changeable);
        return row.and(FROM, UNTIL, Field.optional(CHANGED, new Shape.ListOf(change)));
    }

    /** A rule may list opcodes of several editions. Only those of this one count, unless it has none of them. */
    private static List<String> subjects(Data.Fields rule, Map<String, String> mnemonics) {
        if (!rule.has("opcodes")) {
            return Stream.ofNullable(mnemonics.get(folded(Rule.familyOf(rule.text("id")))))
                    .toList();
        }
        List<String> present =
                rule.texts("opcodes").stream().filter(mnemonics::containsValue).toList();
        return present.isEmpty() ? rule.texts("opcodes") : present;
    }

    /** Each file is a list of groups, whose heading goes into each of their rows. */
    private static Stream<Data.Fields> rows(
            String resource, String groups, String heading, String members, Shape row, Edition edition) {
        Shape group =
                new Shape.Struct(Field.required(heading, Shape.TEXT), Field.required(members, new Shape.ListOf(row)));
        return Reading.document(
                        Resources.read(resource), new Shape.Struct(Field.required(groups, new Shape.ListOf(group))))
                .records(groups, each -> each.records(members, member -> member.with(heading, each.text(heading))))
                .stream()
                .flatMap(List::stream)
                .filter(each -> edition.isWithin(
                        each.text(Edition.FROM, ""), each.text(Edition.UNTIL, ""), new Location(resource, 0)))
                .map(each -> each.records(CHANGED, change -> change).stream()
                        .filter(change -> edition.isFrom(change.text(Edition.FROM)))
                        .reduce(each, Data.Fields::withAll));
    }

    /** The family LOAD_TRUE is about the opcode LoadTrue. */
    private static String folded(String name) {
        return name.replace("_", "").toUpperCase(Locale.ROOT);
    }
}
