package org.vmtck.spec;

import java.util.List;
import org.vmtck.data.Data;
import org.vmtck.text.Location;
import org.vmtck.text.Words;

/**
 * Commands to play on a fresh state, whether a suite, a scenario or the fuzzer wrote them.
 *
 * @param opcodes those in its programs
 * @param features those that its opcodes and values need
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
        List<String> features) {
    public static final String ID_SEPARATOR = "::";

    /** The kind of file that a case was written in. */
    public enum Source {
        YAML,
        GHERKIN
    }

    public String id() {
        return at.file() + ID_SEPARATOR + name;
    }

    public Case withSteps(List<Step> others) {
        return new Case(name, at, source, level, rules, tags, others, opcodes, features);
    }

    /** As {@code export} writes it. */
    public Data.Fields toData() {
        return Data.field("id", id())
                .with("line", at.line())
                .with("source", Words.of(source))
                .with("level", Words.of(level))
                .with("rules", Data.texts(rules))
                .with("tags", Data.texts(tags))
                .with("opcodes", Data.texts(opcodes))
                .with("features", Data.texts(features))
                .with("steps", Data.items(steps, step -> step.request().with("expect", step.expect())));
    }
}
