package org.vmtck.spec.suite;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Glob;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistake;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Suggestion;
import org.vmtck.spec.Case;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Rule;

/** The filters of a run. A case must meet each kind that is given, and any one filter of a kind. */
public record Selection(
        List<String> ids,
        List<String> rules,
        List<String> opcodes,
        List<String> tags,
        List<Location> places,
        List<String> skipped) {
    public boolean isEverything() {
        return toString().isEmpty();
    }

    /** Throws {@link BadInput} for a filter that matches nothing, or if no case is left. */
    public List<Case> of(Suite suite) {
        List<Case> cases = suite.cases();
        Predicate<Case> wanted = anyOf("--id", ids, id -> byId(id, cases), suite)
                .and(anyOf("--rule", rules, rule -> byRule(rule, suite.machine()), suite))
                .and(anyOf("--opcode", opcodes, opcode -> byOpcode(opcode, suite.machine()), suite))
                .and(anyOf("--tag", tags, Selection::byTag, suite))
                .and(byPlaces(cases))
                .and(
                        skipped.isEmpty()
                                ? any -> true
                                : anyOf("--skip", skipped, id -> byId(id, cases), suite)
                                        .negate());
        List<Case> selected = cases.stream().filter(wanted).toList();
        if (cases.isEmpty() && suite.leftOut() > 0) {
            throw new BadInput(
                    "no case of these files holds in " + suite.machine().title() + "; give another --edition");
        }
        if (selected.isEmpty()) {
            throw new BadInput(
                    "no case is selected, out of " + cases.size() + "; loosen the filters" + whereToLook(suite));
        }
        return selected;
    }

    /** As a command line would give it. */
    @Override
    public String toString() {
        return Stream.of(
                        places.stream().map(place -> Printable.shellWord(place.toString())),
                        flags("--id", ids),
                        flags("--rule", rules),
                        flags("--opcode", opcodes),
                        flags("--tag", tags),
                        flags("--skip", skipped))
                .flatMap(Function.identity())
                .collect(Collectors.joining(" "));
    }

    private static Stream<String> flags(String flag, List<String> filters) {
        return filters.stream().map(filter -> flag + " " + Printable.shellWord(filter));
    }

    private static Predicate<Case> anyOf(
            String flag, List<String> filters, Function<String, Predicate<Case>> meaning, Suite suite) {
        Predicate<Case> any = each -> filters.isEmpty();
        for (String filter : filters) {
            Predicate<Case> matches = meaning.apply(filter);
            if (suite.cases().stream().noneMatch(matches)) {
                throw new BadInput("no case is selected by " + flag + " '" + Printable.shorten(filter, 200)
                        + "', out of " + suite.cases().size() + "; mend it or leave it out" + whereToLook(suite));
            }
            any = any.or(matches);
        }
        return any;
    }

    private static String whereToLook(Suite suite) {
        return " ('" + suite.machine().command("list") + "' shows the ids)";
    }

    /** A whole id means just its case, though the name may hold a wild character. */
    private static Predicate<Case> byId(String id, List<Case> cases) {
        return cases.stream().anyMatch(each -> each.id().equals(id))
                ? each -> each.id().equals(id)
                : each -> each.name().equals(id) || Glob.matches(id, each.id());
    }

    /** A file that is given without a line is played whole. */
    private Predicate<Case> byPlaces(List<Case> cases) {
        Set<String> narrowed = places.stream().map(Location::file).collect(Collectors.toSet());
        Set<Location> chosen = places.stream()
                .flatMap(place -> casesAt(place, cases))
                .map(Case::at)
                .collect(Collectors.toSet());
        return each -> !narrowed.contains(each.at().file()) || chosen.contains(each.at());
    }

    /** The case or the row that starts on the line, or else all of the case that the line lies in. */
    private static Stream<Case> casesAt(Location place, List<Case> cases) {
        List<Case> before = cases.stream()
                .filter(each ->
                        each.at().file().equals(place.file()) && each.wording().from() <= place.line())
                .toList();
        int from = before.stream()
                .mapToInt(each -> each.wording().from())
                .max()
                .orElseThrow(
                        () -> new BadInput(place, "no case starts on this line or above it; give a line of a case"));
        return before.stream().anyMatch(each -> each.at().equals(place))
                ? before.stream().filter(each -> each.at().equals(place))
                : before.stream().filter(each -> each.wording().from() == from);
    }

    /** Whether the rule is one that the filters name, if they name any. */
    public boolean names(String rule) {
        return rules.isEmpty() || rules.stream().anyMatch(filter -> names(filter, rule));
    }

    private static boolean names(String filter, String rule) {
        return Rule.familyOf(rule).equalsIgnoreCase(filter)
                || Glob.matches(filter.toUpperCase(Locale.ROOT), rule.toUpperCase(Locale.ROOT));
    }

    /** The rules that the filters name. Throws {@link BadInput} for one that names none. */
    public Set<String> rulesOf(Machine machine) {
        return rules.stream()
                .flatMap(filter -> rulesOf(filter, machine).stream())
                .collect(Collectors.toSet());
    }

    public Set<String> opcodesOf(Machine machine) {
        return opcodes.stream().map(filter -> opcodeOf(filter, machine)).collect(Collectors.toSet());
    }

    private static Set<String> rulesOf(String filter, Machine machine) {
        Set<String> matching = machine.catalogue().rules().keySet().stream()
                .filter(id -> names(filter, id))
                .collect(Collectors.toSet());
        if (matching.isEmpty()) {
            throw unknown("rule", filter, machine, Catalogue::rules);
        }
        return matching;
    }

    private static String opcodeOf(String filter, Machine machine) {
        return machine.catalogue().opcodes().keySet().stream()
                .filter(filter::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> unknown("opcode", filter, machine, Catalogue::opcodes));
    }

    private static Predicate<Case> byRule(String filter, Machine machine) {
        Set<String> matching = rulesOf(filter, machine);
        return each -> each.rules().stream().anyMatch(matching::contains);
    }

    private static Predicate<Case> byOpcode(String filter, Machine machine) {
        String opcode = opcodeOf(filter, machine);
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

    private static BadInput unknown(
            String what, String filter, Machine machine, Function<Catalogue, Map<String, ?>> table) {
        Optional<String> edition =
                machine.editionWith(table, filter).map(other -> other.edition().name());
        if (edition.isPresent()) {
            return new BadInput("--" + what + ": " + filter + " is no part of " + machine.title() + "; give --edition "
                    + edition.get());
        }
        Set<String> known = table.apply(machine.catalogue()).keySet();
        return new BadInput(
                Location.NONE,
                "--" + what + ": " + Suggestion.unknown(what, filter, known),
                Mistake.Kind.STRANGE_INPUT);
    }
}
