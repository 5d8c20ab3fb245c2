package org.vmtck.spec.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.ParseError;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistake;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.TextFile;

/** A feature file as Gherkin's parser gives it: its scenarios with their outlines filled in, and where each part stands. */
final class FeatureFile {
    private final TextFile file;
    private final Feature feature;
    private final List<Pickle> scenarios;
    private final Map<String, Integer> lines = new HashMap<>();
    private final Map<String, String> keywords = new HashMap<>();
    private final List<Examples> examples = new ArrayList<>();

    /** Throws {@link BadInput} unless the file is Gherkin with a scenario. */
    FeatureFile(TextFile file) {
        AtomicLong ids = new AtomicLong(); // random ones would cost the start of a secure generator
        GherkinParser.IdGenerator counting = () -> Long.toString(ids.incrementAndGet());
        List<Envelope> parsed = GherkinParser.builder()
                .includeSource(false)
                .idGenerator(counting)
                .build()
                .parse("", file.text().getBytes(UTF_8))
                .toList();
        List<Mistake> errors = parsed.stream()
                .flatMap(each -> each.getParseError().stream())
                .map(error -> explain(error, file))
                .toList();
        if (!errors.isEmpty()) {
            throw new BadInput(errors);
        }
        this.file = file;
        this.scenarios =
                parsed.stream().flatMap(each -> each.getPickle().stream()).toList();
        this.feature = parsed.stream()
                .flatMap(each -> each.getGherkinDocument().flatMap(document -> document.getFeature()).stream())
                .filter(unused -> !scenarios.isEmpty())
                .findFirst()
                .orElseThrow(() -> new BadInput(file.at(1), "the file is empty of scenarios; add one, or remove it"));
        feature.getChildren().forEach(child -> {
            note(child.getBackground(), child.getScenario());
            child.getRule()
                    .ifPresent(
                            rule -> rule.getChildren().forEach(each -> note(each.getBackground(), each.getScenario())));
        });
    }

    List<Pickle> scenarios() {
        return scenarios;
    }

    Location heading() {
        return file.at(feature.getLocation().getLine());
    }

    /** Of a step, a scenario or a row of examples. */
    Location at(String astNodeId) {
        return file.at(requireNonNull(lines.get(astNodeId)));
    }

    /** With its keyword, and its doc string or table on the lines after. */
    String spell(PickleStep step) {
        Stream<String> below = step.getArgument().stream()
                .flatMap(argument -> Stream.concat(
                        argument.getDocString().stream().map(text -> text.getContent()),
                        argument.getDataTable().stream()
                                .flatMap(table -> table.getRows().stream())
                                .map(row -> row.getCells().stream()
                                        .map(cell -> cell.getValue().replace("\n", "\\n"))
                                        .collect(Collectors.joining(" | ", "| ", " |")))));
        return Stream.concat(Stream.of(keywords.get(step.getAstNodeIds().get(0)) + step.getText()), below)
                .collect(Collectors.joining("\n"));
    }

    /** Gherkin takes an outline without rows for no scenario at all, and a misspelt keyword for a description. */
    void checkNothingIsLost(Mistakes mistakes) {
        examples.stream()
                .filter(each -> each.getTableBody().isEmpty())
                .forEach(each -> mistakes.add(
                        file.at(each.getLocation().getLine()),
                        "these examples have no rows, so nothing would run; add some"));
        Descriptions.check(file.text().lines().toList(), file, mistakes);
    }

    private void note(Optional<Background> background, Optional<Scenario> scenario) {
        Stream.concat(background.map(Background::getSteps).stream(), scenario.map(Scenario::getSteps).stream())
                .flatMap(List::stream)
                .forEach(step -> {
                    lines.put(step.getId(), step.getLocation().getLine());
                    keywords.put(step.getId(), step.getKeyword());
                });
        scenario.ifPresent(each -> {
            lines.put(each.getId(), each.getLocation().getLine());
            examples.addAll(each.getExamples());
            each.getExamples()
                    .forEach(table -> table.getTableBody()
                            .forEach(row ->
                                    lines.put(row.getId(), row.getLocation().getLine())));
        });
    }

    private static Mistake explain(ParseError error, TextFile file) {
        String text = error.getMessage().replaceFirst("^\\(\\d++:\\d++\\): ", "");
        int got = text.indexOf(", got ");
        return new Mistake(
                file.at(error.getSource().getLocation().map(at -> at.getLine()).orElse(1)),
                got < 0
                        ? "not valid Gherkin: " + text
                        : "the line " + text.substring(got + ", got ".length())
                                + " cannot stand here; begin it with Feature:, Scenario:, Given, When, Then or And");
    }
}
