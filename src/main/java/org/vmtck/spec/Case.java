package org.vmtck.spec;

import java.util.List;
import org.vmtck.text.Location;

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
}
