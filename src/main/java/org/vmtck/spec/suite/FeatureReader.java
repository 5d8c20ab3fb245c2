package org.vmtck.spec.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.messages.GherkinMessagesFeatureParser;
import io.cucumber.plugin.event.Node;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Mistake;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.TextFile;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;

/** Reads feature files into cases. Keep one for many files, since Cucumber is slow to start. */
public final class FeatureReader {
    private static final String MACHINE_TAG = "@machine:";
    private static final Pattern RULE_TAG = Pattern.compile("[A-Za-z_]++\\.\\d++|[A-Z_]++\\.\\w++");
    private static final Pattern NEAR_RULE_TAG = Pattern.compile("([A-Z_]*[A-Z])[-_]?\\d++");
    private static final Pattern PARSER_ERROR = Pattern.compile("\\((\\d++):\\d++\\): (.*)");

    private final Map<String, Recorder> recorders = new HashMap<>();

    /** Throws all of the file's mistakes at once. A file that names no machine is for {@code otherwise}. */
    public Suite read(TextFile file, Machine otherwise) {
        Feature feature = parse(file);
        Machine machine = machineOf(feature, file, otherwise);
        Recorder recorder = recorders.computeIfAbsent(machine.name(), unused -> new Recorder(machine.steps()));
        Origins origins = new Origins(file.name());
        Mistakes mistakes = new Mistakes();
        CaseReader reader = new CaseReader(machine, Case.Source.GHERKIN, origins, mistakes, new HashMap<>());
        List<String> lines = file.text().lines().toList();
        Map<String, Long> uses =
                feature.getPickles().stream().collect(Collectors.groupingBy(Pickle::getName, Collectors.counting()));
        List<Case> cases = new ArrayList<>();
        for (Pickle scenario : feature.getPickles()) {
            int before = mistakes.count();
            Script script = recorder.record(scenario, origins, mistakes);
            script.moveTo(scenario.getLocation().getLine());
            Map<Boolean, List<String>> tags = scenario.getTags().stream()
                    .map(tag -> tag.substring(1))
                    .collect(Collectors.partitioningBy(tag -> namesARule(tag, machine)));
            Data.Fields data = script.toCase(
                    nameOf(scenario, lines, uses),
                    tags.getOrDefault(true, List.of()),
                    tags.getOrDefault(false, List.of()));
            if (mistakes.count() == before) {
                reader.read(data).ifPresent(cases::add);
            }
        }
        checkNothingIsLost(feature, lines, file, mistakes);
        mistakes.throwIfAny();
        return new Suite(machine, cases);
    }

    private static Feature parse(TextFile file) {
        try {
            return new GherkinMessagesFeatureParser()
                    .parse(
                            URI.create("classpath:scenarios.feature"),
                            new ByteArrayInputStream(file.text().getBytes(UTF_8)),
                            Recorder.ids())
                    .filter(feature -> !feature.getPickles().isEmpty())
                    .orElseThrow(
                            () -> new BadInput(file.at(1), "the file is empty of scenarios; add one, or remove it"));
        } catch (FeatureParserException | IOException e) {
            List<Mistake> mistakes = PARSER_ERROR
                    .matcher(String.valueOf(e.getMessage()))
                    .results()
                    .map(error -> new Mistake(file.at(Integer.parseInt(error.group(1))), explain(error.group(2))))
                    .toList();
            throw mistakes.isEmpty()
                    ? new BadInput(file.at(1), "not valid Gherkin: " + e.getMessage())
                    : new BadInput(mistakes);
        }
    }

    private static String explain(String error) {
        int got = error.indexOf(", got ");
        return got < 0
                ? "not valid Gherkin: " + error
                : "the line " + error.substring(got + ", got ".length())
                        + " cannot stand here; begin it with Feature:, Scenario:, Given, When, Then or And";
    }

    // Gherkin takes a misspelt keyword for a description, and an outline without rows for no scenario at all.
    private static void checkNothingIsLost(Node node, List<String> lines, TextFile file, Mistakes mistakes) {
        if (node instanceof Node.Examples examples && examples.elements().isEmpty()) {
            mistakes.add(
                    file.at(node.getLocation().getLine()),
                    "these examples have no rows, so nothing would run; add some");
        } else if (node instanceof Node.Container<?> container) {
            container.elements().forEach(child -> checkNothingIsLost(child, lines, file, mistakes));
        }
        if (node instanceof Feature) {
            Descriptions.check(lines, file, mistakes);
        }
    }

    private static Machine machineOf(Feature feature, TextFile file, Machine otherwise) {
        return feature.getPickles().get(0).getTags().stream()
                .filter(tag -> tag.startsWith(MACHINE_TAG))
                .findFirst()
                .map(tag -> Machine.named(
                        tag.substring(MACHINE_TAG.length()),
                        file.at(feature.getLocation().getLine())))
                .orElse(otherwise);
    }

    private static boolean namesARule(String tag, Machine machine) {
        Matcher near = NEAR_RULE_TAG.matcher(tag);
        return RULE_TAG.matcher(tag).matches()
                || (near.matches() && machine.catalogue().rules().containsKey(near.group(1) + ".1"));
    }

    private static String nameOf(Pickle scenario, List<String> lines, Map<String, Long> uses) {
        if (scenario.getExamplesLocation().isEmpty()) {
            return scenario.getName();
        }
        boolean filledIn =
                !lines.get(scenario.getScenarioLocation().getLine() - 1).contains(scenario.getName());
        if (filledIn && uses.getOrDefault(scenario.getName(), 0L) == 1) {
            return scenario.getName();
        }
        String row = lines.get(scenario.getLocation().getLine() - 1).strip();
        return scenario.getName() + " ["
                + row.replaceAll("^\\|\\s*+|\\s*\\|$", "").replaceAll("\\s*\\|\\s*+", ", ") + "]";
    }
}
