package org.vmtck.play.results;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Rule;

/** What cases are counted under: a rule, an opcode, or a family of rules that are about no opcode. */
public record Topic(Kind kind, String name) {
    private static final Topic NO_RULE = new Topic(Kind.FAMILY, "no rule");

    /** Opcodes and families have a tile in the matrix. */
    public enum Kind {
        RULE,
        OPCODE,
        FAMILY
    }

    public static Topic rule(String id) {
        return new Topic(Kind.RULE, id);
    }

    public static Topic opcode(String name) {
        return new Topic(Kind.OPCODE, name);
    }

    /** Those of a case with these rules and these opcodes in its programs. At least one is a tile. */
    public static Set<Topic> of(Catalogue catalogue, List<String> rules, List<String> opcodes) {
        Set<Topic> topics = new LinkedHashSet<>();
        for (String id : rules) {
            topics.add(rule(id));
            topics.addAll(tilesOf(catalogue, id, opcodes));
        }
        if (rules.isEmpty()) {
            opcodes.stream().filter(catalogue.opcodes()::containsKey).forEach(name -> topics.add(opcode(name)));
        }
        return topics.isEmpty() ? Set.of(NO_RULE) : topics;
    }

    private static List<Topic> tilesOf(Catalogue catalogue, String id, List<String> opcodes) {
        Rule rule = catalogue.rules().get(id);
        List<String> subjects = rule == null ? List.of() : rule.opcodes();
        List<Topic> tiles = new ArrayList<>();
        for (String subject : subjects) {
            if (subjects.size() == 1 || opcodes.contains(subject)) {
                tiles.add(opcode(subject));
            }
        }
        return tiles.isEmpty() ? List.of(new Topic(Kind.FAMILY, Rule.familyOf(id))) : tiles;
    }
}
