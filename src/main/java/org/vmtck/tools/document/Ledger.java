package org.vmtck.tools.document;

import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Location;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Edition;
import org.vmtck.spec.Machine;

/**
 * An entry for each statement of one of a machine's documents, in their order. It is a file in the catalogue's folder
 * {@code documents}.
 *
 * @param title where the document is found
 */
public record Ledger(Machine machine, String title, List<Entry> entries) {

    /** Those of its edition. A user's machine starts with an empty one, which any text fits. */
    public static List<Ledger> of(Machine machine) {
        List<Ledger> kept = machine.files(Catalogue.folderOf(machine) + "/" + Catalogue.DOCUMENTS).stream()
                .flatMap(file -> read(machine, file).stream())
                .toList();
        return kept.isEmpty() ? List.of(new Ledger(machine, "the document of " + machine.name(), List.of())) : kept;
    }

    private static Optional<Ledger> read(Machine machine, String file) {
        Data.Fields data = Reading.document(machine.file(file), shape(machine));
        boolean holds = machine.edition()
                .isWithin(data.text(Edition.FROM, ""), data.text(Edition.UNTIL, ""), new Location(file, 0));
        return holds
                ? Optional.of(new Ledger(machine, data.text("document"), data.records("statements", Entry::from)))
                : Optional.empty();
    }

    /** One document may serve several editions, and so name rules that this one lacks. */
    private static Shape.Struct shape(Machine machine) {
        Shape rule = machine.edition().all().isEmpty()
                ? new Shape.Word("rule", List.copyOf(machine.catalogue().rules().keySet()))
                : Shape.TEXT;
        return new Shape.Struct(
                Field.required("document", Shape.TEXT),
                Field.optional(Edition.FROM, Shape.TEXT),
                Field.optional(Edition.UNTIL, Shape.TEXT),
                Field.required("statements", new Shape.ListOf(Entry.shape(rule))));
    }

    /** The lines of the statements that the rule comes from. */
    public List<Integer> linesOf(String rule) {
        return entries.stream()
                .filter(entry -> entry.rules().contains(rule))
                .map(Entry::line)
                .distinct()
                .toList();
    }
}
