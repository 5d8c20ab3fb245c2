package org.vmtck.play.results;

import java.util.Optional;
import java.util.OptionalInt;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Words;

/**
 * One entry of the known-failures list.
 *
 * @param entry as it is written, without its count or comment
 */
public record KnownLine(String entry, Location at, Kind kind, Scope scope) {
    static final Shape.Struct SHAPE = new Shape.Struct(
            Field.required("entry", Shape.TEXT),
            Field.required("file", Shape.TEXT),
            Field.required("line", Shape.COUNT),
            Field.required("cases", Shape.COUNT),
            Field.optional("kind", new Shape.Word("kind", Words.all(Kind.class))),
            Field.optional("rule", Shape.TEXT),
            Field.optional("most", Shape.COUNT),
            Field.optional("least", Shape.COUNT),
            Field.optional("manner", Shape.TEXT),
            Field.optional("conventions", Shape.FLAG),
            Field.optional("whole", Shape.FLAG));

    /** The word before an entry. */
    public enum Kind {
        /** No word. */
        ANY,
        WRONG,
        CRASHES,
        HANGS,
        FLAKY,
        SKIP;

        public static Kind of(Verdict failure) {
            return failure == Verdict.CRASHED ? CRASHES : failure == Verdict.TIMED_OUT ? HANGS : WRONG;
        }

        public boolean excuses(Verdict failure) {
            return this == of(failure) || !isNarrow();
        }

        /** Whether it is for one way of failing. */
        public boolean isNarrow() {
            return this == WRONG || this == CRASHES || this == HANGS;
        }
    }

    /** Which cases a line is about. */
    public sealed interface Scope {}

    /** Those that it names in the whole catalogue, whichever of them were selected. */
    public record Named(int cases) implements Scope {}

    /**
     * All that lean on a rule.
     *
     * @param most how many failed when the line was written, if that was on the very cases of this run
     * @param least the same number, if this run counts all that it counted; otherwise 0
     * @param manner a checksum of how they failed, under the same condition; otherwise empty
     * @param countsConventions whether departures from conventions are held against that number
     * @param isWhole whether the run is of all the cases that the list is for, or of shards of them
     */
    public record Leaning(
            String rule, OptionalInt most, int least, String manner, boolean countsConventions, boolean isWhole)
            implements Scope {}

    public Optional<Leaning> leaning() {
        return Optional.of(scope).filter(Leaning.class::isInstance).map(Leaning.class::cast);
    }

    boolean matchesNothing() {
        return scope.equals(new Named(0));
    }

    String whyStale() {
        return "'" + entry + "' "
                + (matchesNothing() ? "matches no case; mend or remove the line" : "passes now; remove the line");
    }

    static KnownLine from(Data.Fields data) {
        return new KnownLine(
                data.text("entry"),
                new Location(data.text("file"), data.number("line")),
                Words.parse(Kind.class, "kind", data.text("kind", Words.of(Kind.ANY))),
                data.has("rule")
                        ? new Leaning(
                                data.text("rule"),
                                data.has("most") ? OptionalInt.of(data.number("most")) : OptionalInt.empty(),
                                data.number("least"),
                                data.text("manner", ""),
                                data.flag("conventions"),
                                data.flag("whole"))
                        : new Named(data.number("cases")));
    }

    Data.Fields toData() {
        Data.Fields data = Data.field("entry", entry)
                .with("file", at.file())
                .with("line", at.line())
                .with("cases", scope instanceof Named named ? named.cases() : 0)
                .with("kind", Words.of(kind));
        if (scope instanceof Leaning leaning) {
            data = data.with("rule", leaning.rule())
                    .with("least", leaning.least())
                    .with("manner", leaning.manner())
                    .with("conventions", leaning.countsConventions())
                    .with("whole", leaning.isWhole());
            return leaning.most().isPresent() ? data.with("most", leaning.most().getAsInt()) : data;
        }
        return data;
    }
}
