package org.vmtck.spec;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;

/** Reads a machine's catalogue from {@code opcodes.yaml}, {@code rules.yaml} and any further files of rules beside them. */
public final class CatalogueFiles {
    private static final String CHANGED = "changed";
    private static final String LINE = "line";
    private static final String ROWS = "rows";
    private static final Field FROM = Field.optional(Edition.FROM, Shape.TEXT);
    private static final Field UNTIL = Field.optional(Edition.UNTIL, Shape.TEXT);
    private static final Shape.Struct OPCODE = inEditions(
            OpcodeInfo.SHAPE,
            Field.optional("code", Shape.TEXT),
            Field.optional("operands", Shape.TEXT),
            Field.optional("effect", Shape.TEXT));
    private static final Shape.Struct RULE = inEditions(Rule.WRITTEN, Rule.BASIS, Rule.ARGUMENT);

    public static final Shape.Struct OPCODES = grouped("categories", "category", "opcodes", OPCODE);
    public static final Shape.Struct RULES = grouped("sections", "section", "rules", RULE);

    private CatalogueFiles() {}

    /** What holds in the machine's edition, whether or not the build has packed it. */
    public static Catalogue read(Machine machine) {
        Edition edition = machine.edition();
        String folder = Catalogue.folderOf(machine);
        Set<String> names = new HashSet<>();
        List<OpcodeInfo> opcodes = rows(machine.file(folder + "/opcodes.yaml"), OPCODES, edition, names)
                .map(OpcodeInfo::from)
                .toList();
        List<String> mnemonics = opcodes.stream().map(OpcodeInfo::name).toList();
        List<Rule> rules = Stream.concat(
                        Stream.of("rules.yaml"),
                        machine.files(folder).stream()
                                .filter(file -> !file.matches(".*/" + Catalogue.DOCUMENTS + "/[^/]*"))
                                .map(file -> file.substring(file.lastIndexOf('/') + 1))
                                .filter(name -> !name.equals("opcodes.yaml")))
                .distinct()
                .flatMap(name -> rows(machine.file(folder + "/" + name), RULES, edition, names))
                .map(row -> Rule.from(row.with("opcodes", Data.texts(subjects(row, mnemonics)))))
                .toList();
        if (opcodes.isEmpty() || rules.isEmpty()) {
            throw new BadInput(new Location(folder, 0), "a catalogue needs an opcode and a rule at least");
        }
        return Catalogue.of(rules, opcodes);
    }

    private static Shape.Struct inEditions(Shape.Struct row, Field... changeable) {
        Shape change = new Shape.Struct(Field.required(Edition.FROM, Shape.TEXT)).and(changeable);
        return row.and(FROM, UNTIL, Field.optional(CHANGED, new Shape.ListOf(change)));
    }

    /** A rule may list opcodes of several editions. Only those of this one count, unless it has none of them. */
    private static List<String> subjects(Data.Fields rule, List<String> mnemonics) {
        if (!rule.has("opcodes")) {
            String family = Rule.familyOf(rule.text("id"));
            return mnemonics.contains(family)
                    ? List.of(family)
                    : mnemonics.stream()
                            .filter(name -> folded(name).equals(folded(family)))
                            .toList();
        }
        List<String> present =
                rule.texts("opcodes").stream().filter(mnemonics::contains).toList();
        return present.isEmpty() ? rule.texts("opcodes") : present;
    }

    /** Each file is a list of groups, whose heading goes into each of their rows. Each row notes its line. */
    private static Shape.Struct grouped(String groups, String heading, String members, Shape.Struct row) {
        Shape placed = new Shape.Struct(
                row.fields(),
                (read, given, reading) -> read.with(LINE, reading.origin(given).line()));
        Shape group = new Shape.Struct(
                List.of(Field.required(heading, Shape.TEXT), Field.required(members, new Shape.ListOf(placed))),
                (read, given, reading) -> reading.mistakeCount() > 0
                        ? read
                        : Data.field(
                                ROWS,
                                Data.items(
                                        read.records(members, member -> member.with(heading, read.text(heading))),
                                        member -> member)));
        return new Shape.Struct(Field.required(groups, new Shape.ListOf(group)));
    }

    /** {@code names} holds those of the rows so far. */
    private static Stream<Data.Fields> rows(TextFile file, Shape.Struct shape, Edition edition, Set<String> names) {
        List<Data.Fields> rows =
                Reading.document(file, shape)
                        .records(shape.keys().get(0), group -> group.records(ROWS, row -> row))
                        .stream()
                        .flatMap(List::stream)
                        .filter(each -> edition.isWithin(
                                each.text(Edition.FROM, ""), each.text(Edition.UNTIL, ""), file.at(each.number(LINE))))
                        .toList();
        for (Data.Fields row : rows) {
            String name = row.has("id") ? "the rule " + row.text("id") : "the opcode " + row.text("name");
            if (!names.add(name)) {
                throw new BadInput(
                        file.at(row.number(LINE)), name + " stands twice in the catalogue; rename one of the two");
            }
            if (edition.all().isEmpty()) {
                row.texts("opcodes").stream()
                        .filter(opcode -> !names.contains("the opcode " + opcode))
                        .findFirst()
                        .ifPresent(opcode -> {
                            throw new BadInput(
                                    file.at(row.number(LINE)),
                                    "opcodes.yaml has no '" + opcode + "'; add it there, or mend this rule");
                        });
            }
        }
        return rows.stream()
                .map(each -> each.records(CHANGED, change -> change).stream()
                        .filter(change -> edition.isFrom(change.text(Edition.FROM)))
                        .reduce(each, Data.Fields::withAll));
    }

    /** The family LOAD_TRUE is about the opcode LoadTrue. */
    private static String folded(String name) {
        return name.replace("_", "").toUpperCase(Locale.ROOT);
    }
}
