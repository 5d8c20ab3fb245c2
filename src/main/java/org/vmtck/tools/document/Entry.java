package org.vmtck.tools.document;

import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;

/**
 * What a catalogue keeps of one statement: the rules that come from it, or else the reason why none does.
 *
 * @param why empty, or what keeps an adapter from showing it
 */
public record Entry(int line, Fingerprint fingerprint, List<String> rules, Optional<Reason> reason, String why) {
    static Shape.Struct shape(Shape rule) {
        return new Shape.Struct(
                Field.required("line", Shape.COUNT),
                Field.required("fingerprint", Fingerprint.SHAPE),
                Field.optional("rules", new Shape.ListOf(rule)),
                Field.optional("reason", new Shape.Word("reason", Words.all(Reason.class))),
                Field.optional("why", Shape.TEXT));
    }

    static Entry from(Data.Fields data) {
        return new Entry(
                data.number("line"),
                Fingerprint.parse(data.text("fingerprint")),
                data.texts("rules"),
                data.findText("reason").map(word -> Words.parse(Reason.class, "reason", word)),
                data.text("why", ""));
    }

    static Entry blank(int line, Fingerprint fingerprint) {
        return new Entry(line, fingerprint, List.of(), Optional.empty(), "");
    }

    Entry accountedAs(Entry known) {
        return new Entry(line, fingerprint, known.rules, known.reason, known.why);
    }

    Entry asHeading() {
        return new Entry(line, fingerprint, List.of(), Optional.of(Reason.HEADING), "");
    }

    boolean isAccountedFor() {
        return !rules.isEmpty() || reason.isPresent();
    }

    public Data.Fields toData() {
        Data.Fields data = Data.field("line", new Data.Int(line)).with("fingerprint", fingerprint.written());
        data = rules.isEmpty() ? data : data.with("rules", Data.texts(rules));
        data = reason.isEmpty() ? data : data.with("reason", Words.of(reason.get()));
        return why.isEmpty() ? data : data.with("why", why);
    }
}
