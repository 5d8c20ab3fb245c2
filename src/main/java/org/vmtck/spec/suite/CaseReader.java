package org.vmtck.spec.suite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.Suggestion;
import org.vmtck.spec.Case;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Command;
import org.vmtck.spec.Edition;
import org.vmtck.spec.Level;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;

/** Makes the cases of one file from their data, be it written in YAML or gathered from a scenario. */
public final class CaseReader {
    static final String EXPECT = "expect";
    static final String STEPS = "steps";
    static final Shape.Struct HEADING = new Shape.Struct(
            Field.required("name", Shape.TEXT),
            Field.optional("rules", Shape.TEXTS),
            Field.optional("tags", Shape.TEXTS));
    static final List<String> BOUNDS = List.of(Edition.FROM, Edition.UNTIL);

    private final Machine machine;
    private final Protocol protocol;
    private final Case.Source source;
    private final Origins origins;
    private final Mistakes mistakes;
    private final Map<String, Integer> lineOfName;
    private final Map<String, Shape.Struct> expectations = new HashMap<>();
    private int leftOut;

    /** {@code lineOfName} holds the names that the file has used so far. */
    public CaseReader(
            Machine machine, Case.Source source, Origins origins, Mistakes mistakes, Map<String, Integer> lineOfName) {
        this.machine = machine;
        this.protocol = machine.protocol();
        this.source = source;
        this.origins = origins;
        this.mistakes = mistakes;
        this.lineOfName = lineOfName;
    }

    /** How many cases were for other editions. */
    int leftOut() {
        return leftOut;
    }

    /** Empty if it has mistakes, or is for another edition. */
    public Optional<Case> read(Data.Fields given) {
        int before = mistakes.count();
        if (!mistakes.attempt(() -> holds(given)).orElse(false)) {
            leftOut++;
            return Optional.empty();
        }
        Reading.Needs needs = new Reading.Needs();
        Reading reading = new Reading(Reading.Mode.SUITE, origins, mistakes, needs);
        Command shortForm = protocol.commands().get(0);
        List<String> keys = new ArrayList<>(HEADING.keys());
        keys.addAll(List.of(STEPS, Table.KEY));
        keys.addAll(BOUNDS);
        if (!given.has(STEPS)) {
            keys.add(EXPECT);
            keys.addAll(shortForm.arguments().keys());
        }
        boolean misspelt = !reading.checkKeys(given, keys, "key");
        Data.Fields heading = reading.readPart(HEADING, given, misspelt);
        List<Step> steps = given.has(STEPS)
                ? steps(given.get(STEPS), reading)
                : List.of(step(shortForm, given, misspelt, reading));
        checkRules(given);
        Location at = origins.at(given);
        String name = heading.find("name").orElse(Data.NULL) instanceof Data.Text text ? name(text.value(), at) : "";
        if (mistakes.count() == before) {
            checkStepsNamed(steps);
        }
        if (mistakes.count() == before
                && steps.stream().noneMatch(Step::expectsSomething)
                && (steps.isEmpty() || !heading.texts("tags").contains(Case.ANY_ANSWER))) {
            mistakes.add(
                    at,
                    "the case '" + name + "' expects nothing, so it could not fail; add "
                            + (source == Case.Source.YAML ? "an 'expect'" : "a step that checks a reply"));
        }
        if (mistakes.count() > before) {
            return Optional.empty();
        }
        List<String> rules = heading.texts("rules").stream().distinct().toList();
        Level level = rules.isEmpty() ? Level.REQUIRED : machine.catalogue().levelOf(rules);
        return Optional.of(new Case(
                name,
                at,
                source,
                level,
                rules,
                heading.texts("tags"),
                steps,
                List.copyOf(needs.opcodes()),
                List.copyOf(needs.features())));
    }

    private boolean holds(Data.Fields given) {
        return machine.edition().isWithin(bound(given, Edition.FROM), bound(given, Edition.UNTIL), origins.at(given))
                && !(given.find("rules").orElse(Data.NULL) instanceof Data.Items ids
                        && ids.items().stream()
                                .anyMatch(id -> machine.editionWith(
                                                Catalogue::rules, origins.of(id).spelling())
                                        .isPresent()));
    }

    private String bound(Data.Fields given, String key) {
        Data bound = given.find(key).orElse(Data.NULL);
        if (bound instanceof Data.Items || bound instanceof Data.Fields) {
            throw new BadInput(origins.at(bound), "'" + key + "' takes the name of one edition");
        }
        return bound instanceof Data.Null ? "" : origins.of(bound).spelling();
    }

    private List<Step> steps(Data given, Reading reading) {
        if (!(given instanceof Data.Items list)) {
            reading.refuse(given, "a list of steps");
            return List.of();
        }
        return list.items().stream()
                .flatMap(item -> step(item, reading).stream())
                .toList();
    }

    private Optional<Step> step(Data given, Reading reading) {
        if (!(given instanceof Data.Fields fields) || !fields.has("do")) {
            reading.refuse(given, "a step, with its command under the key 'do'");
            return Optional.empty();
        }
        String name = origins.of(fields.get("do")).spelling();
        Optional<Command> command = protocol.command(name);
        if (command.isEmpty()) {
            mistakes.add(origins.at(fields.get("do")), Suggestion.unknown("command", name, protocol.commandNames()));
        }
        return command.map(known -> {
            List<String> keys = new ArrayList<>(List.of("do", EXPECT));
            keys.addAll(known.arguments().keys());
            return step(known, fields, !reading.checkKeys(fields, keys, "key"), reading);
        });
    }

    private Step step(Command command, Data.Fields given, boolean misspelt, Reading reading) {
        Data.Fields arguments = reading.readPart(command.arguments(), given, misspelt);
        Data.Fields expect = Data.Fields.NONE;
        if (given.has(EXPECT)) {
            Shape.Struct shape = expectations.computeIfAbsent(command.name(), unused -> protocol.expectation(command));
            expect = new Reading(Reading.Mode.EXPECTATION, origins, mistakes, reading.needs())
                    .read(shape, given.get(EXPECT));
        }
        return new Step(command, arguments, expect, origins.of(given).line());
    }

    private void checkStepsNamed(List<Step> steps) {
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            List<Step> earlier = steps.subList(0, i);
            if (Matchers.namesAStep(step.expect())) {
                step.expect()
                        .map()
                        .forEach((field, expected) -> Matchers.stepsNamed(expected)
                                .map(number -> (int) ((Data.Int) number).value())
                                .filter(number -> number < 1
                                        || number > earlier.size()
                                        || protocol.expectation(
                                                        earlier.get(number - 1).command())
                                                .field(field)
                                                .isEmpty())
                                .forEach(number -> mistakes.add(
                                        origins.at(step.line()),
                                        "same_as names step " + number
                                                + "; name an earlier step, counted from 1, that answers '" + field
                                                + "'")));
            }
        }
    }

    private void checkRules(Data.Fields given) {
        if (given.find("rules").orElse(Data.NULL) instanceof Data.Items ids) {
            Set<String> known = machine.catalogue().rules().keySet();
            for (Data id : ids.items()) {
                String word = origins.of(id).spelling();
                if (!word.isEmpty() ? !known.contains(word) : id instanceof Data.Text) {
                    mistakes.add(
                            origins.at(id),
                            Suggestion.unknown("rule", word, known) + " ('" + machine.command("list rules")
                                    + "' shows them all)");
                }
            }
        }
    }

    // An id must fit one line of a known-failures file.
    private String name(String given, Location at) {
        String name = given.replace('\n', ' ').replace('\r', ' ').strip();
        Integer earlier = lineOfName.putIfAbsent(name, at.line());
        if (name.isEmpty()) {
            mistakes.add(at, "the case has no name; give it one that states a behaviour");
        } else if (earlier != null) {
            mistakes.add(
                    at,
                    "the name '" + name + "' is repeated from line " + earlier
                            + "; give each case its own (in a table, put a <column> in the name)");
        }
        return name;
    }
}
