package org.vmtck.spec.suite;

import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleTag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.TextFile;
import org.vmtck.spec.Case;
import org.vmtck.spec.Edition;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Wording;

/** Reads feature files into cases. Keep one for many files, since a vocabulary is slow to compile. */
public final class FeatureReader {
    /** Any other tag of these names is the user's own. */
    private static final Pattern EDITION = Pattern.compile("\\d[\\d.]*+");

    private static final Pattern RULE_TAG = Pattern.compile("[A-Za-z_]++\\.\\d++|[A-Z_]++\\.\\w++");
    private static final Pattern NEAR_RULE_TAG = Pattern.compile("([A-Z_]*[A-Z])[-_]?\\d++");

    private final Map<String, List<Recorder.Definition>> vocabularies = new HashMap<>();

    /** Throws all of the file's mistakes at once. A file that names no machine is for {@code otherwise}. */
    public Suite read(TextFile file, Machine otherwise) {
        return read(file, Heading.of(otherwise));
    }

    Suite read(TextFile file, Heading otherwise) {
        FeatureFile feature = new FeatureFile(file);
        Machine machine = machineOf(feature, otherwise);
        List<Recorder.Definition> vocabulary = vocabularies.computeIfAbsent(
                machine.name(), unused -> Recorder.definitions(machine.steps(), FaultSteps.class));
        Origins origins = new Origins(file.name());
        Mistakes mistakes = new Mistakes();
        CaseReader reader = new CaseReader(machine, Case.Source.GHERKIN, origins, mistakes, new HashMap<>());
        List<String> lines = file.text().lines().toList();
        Map<String, Long> uses =
                feature.scenarios().stream().collect(Collectors.groupingBy(Pickle::getName, Collectors.counting()));
        List<Case> cases = new ArrayList<>();
        for (Pickle scenario : feature.scenarios()) {
            int before = mistakes.count();
            Script script = new Script(origins, mistakes);
            List<Wording.Sentence> sentences = mistakes.attempt(
                            () -> record(scenario, feature, new Recorder(vocabulary, script), script))
                    .orElse(List.of());
            List<Integer> places = scenario.getAstNodeIds().stream()
                    .map(id -> feature.at(id).line())
                    .toList();
            script.moveTo(places.get(places.size() - 1));
            Map<Boolean, List<String>> tags = scenario.getTags().stream()
                    .map(tag -> tag.getName().substring(1))
                    .collect(Collectors.partitioningBy(tag -> namesARule(tag, machine)));
            Data.Fields data = script.toCase(
                    nameOf(
                            scenario.getName(),
                            places.stream().map(line -> lines.get(line - 1)).toList(),
                            uses),
                    tags.getOrDefault(true, List.of()),
                    tags.getOrDefault(false, List.of()));
            for (String bound : CaseReader.BOUNDS) {
                edition(bound, scenario, machine).ifPresent(name -> data.map().put(bound, script.text(name)));
            }
            if (mistakes.count() == before) {
                reader.read(data)
                        .map(each -> each.worded(new Wording(places.get(0), sentences)))
                        .ifPresent(cases::add);
            }
        }
        feature.checkNothingIsLost(mistakes);
        mistakes.throwIfAny();
        return new Suite(machine, cases, reader.leftOut(), false);
    }

    /** Ends at a step that is refused, since the later ones could only add mistakes that follow from it. */
    private static List<Wording.Sentence> record(
            Pickle scenario, FeatureFile feature, Recorder recorder, Script script) {
        List<Wording.Sentence> sentences = new ArrayList<>();
        for (PickleStep step : scenario.getSteps()) {
            Location at = feature.at(step.getAstNodeIds().get(0));
            recorder.record(step, at);
            sentences.add(script.sentence(feature.spell(step)));
        }
        return sentences;
    }

    private static Machine machineOf(FeatureFile feature, Heading otherwise) {
        Pickle first = feature.scenarios().get(0);
        Optional<Heading.Said> machine =
                tagged("machine", first).map(name -> new Heading.Said(name, feature.heading()));
        Machine named = otherwise.orAsSaid(machine);
        return otherwise.orAsSaid(
                machine, edition(Edition.KEY, first, named).map(name -> new Heading.Said(name, feature.heading())));
    }

    private static Optional<String> edition(String key, Pickle scenario, Machine machine) {
        return tagged(key, scenario)
                .filter(name -> !machine.edition().all().isEmpty()
                        && EDITION.matcher(name).matches());
    }

    /** What follows the colon in a tag such as {@code @machine:rvm}. */
    private static Optional<String> tagged(String key, Pickle scenario) {
        return scenario.getTags().stream()
                .map(PickleTag::getName)
                .filter(tag -> tag.startsWith("@" + key + ":"))
                .map(tag -> tag.substring(key.length() + 2))
                .findFirst();
    }

    private static boolean namesARule(String tag, Machine machine) {
        Matcher near = NEAR_RULE_TAG.matcher(tag);
        return RULE_TAG.matcher(tag).matches()
                || (near.matches() && machine.catalogue().rules().containsKey(near.group(1) + ".1"));
    }

    /** The lines are the scenario's heading, and its row if it is an outline's. */
    private static String nameOf(String name, List<String> lines, Map<String, Long> uses) {
        boolean isFilledIn = !lines.get(0).contains(name);
        if (lines.size() == 1 || (isFilledIn && uses.getOrDefault(name, 0L) == 1)) {
            return name;
        }
        return name + " ["
                + lines.get(1).strip().replaceAll("^\\|\\s*+|\\s*\\|$", "").replaceAll("\\s*\\|\\s*+", ", ") + "]";
    }
}
