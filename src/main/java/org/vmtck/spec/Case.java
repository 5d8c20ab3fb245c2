package org.vmtck.spec;

import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Words;

/**
 * Commands to play on a fresh state, whether a suite, a scenario or the fuzzer wrote them.
 *
 * @param opcodes those in its programs
 * @param features those that its opcodes and values need
 * @param unreadable why it has no steps and is skipped, if its file has a mistake that costs only this case
 */
public record Case(
        String name,
        Location at,
        Source source,
        Level level,
        List<String> rules,
        List<String> tags,
        List<Step> steps,
        List<String> opcodes,
        List<String> features,
        Wording wording,
        Optional<String> unreadable) {
    public static final String ID_SEPARATOR = "::";

    /** The tag of a convention's case on which the document itself lets a VM crash. */
    public static final String MAY_CRASH = "may-crash";

    /** The tag of a case whose program ends only by a convention. */
    public static final String MAY_NOT_END = "may-not-end";

    /** The tag of a case that only a crash or a hang can fail, and so need expect nothing. */
    public static final String ANY_ANSWER = "any-answer";

    /** The kind of file that a case was written in. */
    public enum Source {
        YAML,
        GHERKIN
    }

    /** For a case that stands on just its own line. */
    public Case(
            String name,
            Location at,
            Source source,
            Level level,
            List<String> rules,
            List<String> tags,
            List<Step> steps,
            List<String> opcodes,
            List<String> features) {
        this(
                name,
                at,
                source,
                level,
                rules,
                tags,
                steps,
                opcodes,
                features,
                new Wording(at.line(), List.of()),
                Optional.empty());
    }

    /** One that the kit has made up, for an adapter that is known to have the features. */
    public static Case generated(
            String name, Location at, Level level, List<String> rules, List<String> tags, List<Step> steps) {
        return new Case(name, at, Source.YAML, level, rules, tags, steps, List.of(), List.of());
    }

    public static Case unreadable(String name, Location at, String reason) {
        return new Case(
                name,
                at,
                Source.YAML,
                Level.REQUIRED,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                new Wording(at.line(), List.of()),
                Optional.of(reason));
    }

    /** The id of the case that this would be the twin of: a twin's name is its original's, and a word in brackets. */
    public static Optional<String> originalOf(String id) {
        int bracket = id.endsWith("]") ? id.lastIndexOf(" [") : -1;
        return bracket < 0 ? Optional.empty() : Optional.of(id.substring(0, bracket));
    }

    public Case worded(Wording written) {
        return new Case(name, at, source, level, rules, tags, steps, opcodes, features, written, unreadable);
    }

    public String id() {
        return at.file() + ID_SEPARATOR + name;
    }

    /** Whether a lawful VM may break down on it in this way. A program that runs on may exhaust memory or stack. */
    public boolean allowsBreakdown(boolean timedOut) {
        return level == Level.CONVENTION && (tags.contains(MAY_NOT_END) || (!timedOut && tags.contains(MAY_CRASH)));
    }

    public Case withSteps(List<Step> others) {
        return new Case(name, at, source, level, rules, tags, others, opcodes, features, wording, unreadable);
    }

    /** As {@code export} writes it. */
    public Data.Fields toData() {
        Data.Fields data = Data.field("id", id())
                .with("line", at.line())
                .with("source", Words.of(source))
                .with("level", Words.of(level))
                .with("rules", Data.texts(rules))
                .with("tags", Data.texts(tags))
                .with("opcodes", Data.texts(opcodes))
                .with("features", Data.texts(features))
                .with("steps", Data.items(steps, step -> step.request().with("expect", step.expect())));
        return unreadable.map(reason -> data.with("unreadable", reason)).orElse(data);
    }
}
