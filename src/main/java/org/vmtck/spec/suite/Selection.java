package org.vmtck.spec.suite;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Glob;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistake;
import org.vmtck.base.text.Suggestion;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Rule;

/** The filters of a run. A case must meet each kind that is given, and any one filter of a kind. */
public record Selection(List<String> ids, List<String> rules, List<String> opcodes, List<String> tags) {
    public boolean isEverything() {
        return Stream.of(ids, rules, opcodes, tags).allMatch(List::isEmpty);
    }

    /** Throws {@link BadInput} for a filter that names nothing, or if no case is left. */
    public List<Case> of(Suite suite) {
        Predicate<Case> wanted = anyOf(ids, this::byId)
                .and(anyOf(rules, rule -> byRule(rule, suite.machine())))
                .and(anyOf(opcodes, opcode -> byOpcode(opcode, suite.machine())))
                .and(anyOf(tags, Selection::byTag));
        List<Case> selected = suite.cases().stream().filter(wanted).toList();
        if (selected.isEmpty()) {
            throw new BadInput("no case is selected, out of " + suite.cases().size() + "; loosen the filters ('"
                    + suite.machine().command("list") + "' shows the ids)");
        }
        return selected;
    }

    private static Predicate<Case> anyOf(List<String> filters, Function<String, Predicate<Case>> meaning) {
        return filters.stream().map(meaning).reduce(Predicate::or).orElse(any -> true);
    }

    private Predicate<Case> byId(String id) {
        return each -> each.name().equals(id) || Glob.matches(id, each.id());
    }

    /** Whether the rule is one that the filters name, if they name any. */
    public boolean names(String rule) {
        return rules.isEmpty() || rules.stream().anyMatch(filter -> names(filter, rule));
    }

    private static boolean names(String filter, String rule) {
        String upper = filter.toUpperCase(Locale.ROOT);
        return Rule.familyOf(rule).equals(upper) || Glob.matches(upper, rule);
    }

    private static Predicate<Case> byRule(String filter, Machine machine) {
        Set<String> known = machine.catalogue().rules().keySet();
        Set<String> matching = known.stream().filter(id -> names(filter, id)).collect(Collectors.toSet());
        if (matching.isEmpty()) {
            throw unknown("rule", filter, known);
        }
        return each -> each.rules().stream().anyMatch(matching::contains);
    }

    private static Predicate<Case> byOpcode(String filter, Machine machine) {
        Set<String> known = machine.catalogue().opcodes().keySet();
        String opcode = known.stream()
                .filter(filter::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> unknown("opcode", filter, known));
        return each -> each.opcodes().contains(opcode);
    }

    // Tags are kept without their @, and an expression may spell them either way.
    private static Predicate<Case> byTag(String filter) {
        try {
            Expression expression = TagExpressionParser.parse(filter);
            return each -> expression.evaluate(Stream.concat(each.tags().stream(), each.rules().stream())
                    .map(tag -> tag.startsWith("@") ? tag.substring(1) : tag)
                    .flatMap(tag -> Stream.of(tag, "@" + tag))
                    .toList());
        } catch (TagExpressionException e) {
            throw new BadInput("--tag: " + e.getMessage());
        }
    }

    private static BadInput unknown(String what, String filter, Collection<String> known) {
        return new BadInput(
                new Location("", 0),
                "--" + what + ": " + Suggestion.unknown(what, filter, known),
                Mistake.Kind.STRANGE_INPUT);
    }
}
