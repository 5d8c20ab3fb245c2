package org.vmtck.spec.suite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.data.Origins.Origin;
import org.vmtck.base.data.Yaml;
import org.vmtck.base.text.Mistakes;
import org.vmtck.spec.Wording;

/**
 * What the steps of one scenario write down. They play nothing themselves: the script becomes a {@link Case}, so a
 * scenario is checked, filtered, exported and played just as a YAML case is.
 */
public final class Script {
    private final Origins origins;
    private final Mistakes mistakes;
    private final List<Data.Fields> steps = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();
    private int line;

    public Script(Origins origins, Mistakes mistakes) {
        this.origins = origins;
        this.mistakes = mistakes;
    }

    public Script command(String name) {
        steps.add(mapping(Map.of("do", text(name))));
        return this;
    }

    /** Gives the latest command an argument. */
    public Script with(String key, Data value) {
        latest().ifPresent(step -> put(step, key, value));
        return this;
    }

    /** Expects a field in the latest command's reply. */
    public Script expect(String field, Data value) {
        expected.add(field);
        latest().ifPresent(step ->
                put((Data.Fields) step.map().computeIfAbsent("expect", unused -> mapping(Map.of())), field, value));
        return this;
    }

    public Data text(String text) {
        return origins.put(new Data.Text(text), Origin.ofScalar(line, Origins.Style.QUOTED, text));
    }

    /** A doc string, whose text starts two lines below its step. */
    public Data docString(String text) {
        return origins.put(new Data.Text(text), Origin.ofScalar(line + 1, Origins.Style.BLOCK, text));
    }

    public Data yaml(String text) {
        return mistakes.attempt(() -> Yaml.read(text, line, origins, mistakes))
                .flatMap(documents -> documents.stream().findFirst())
                .orElseGet(() -> text(text));
    }

    public Data list(List<? extends Data> items) {
        return here(new Data.Items(List.copyOf(items)));
    }

    public Data.Fields mapping(Map<String, Data> fields) {
        return here(new Data.Fields(new LinkedHashMap<>(fields)));
    }

    /** The case that the steps so far make, as a suite would give it. */
    public Data.Fields toCase(String name, List<String> rules, List<String> tags) {
        return mapping(Map.of(
                "name", text(name),
                "rules", list(rules.stream().map(this::text).toList()),
                "tags", list(tags.stream().map(this::text).toList()),
                "steps", list(steps)));
    }

    /** The step that has just been taken. */
    Wording.Sentence sentence(String text) {
        return new Wording.Sentence(line, text, steps.size(), List.copyOf(expected));
    }

    void moveTo(int stepLine) {
        expected.clear();
        line = stepLine;
    }

    private <T extends Data> T here(T collection) {
        return origins.put(collection, new Origin(line, line, Origins.Style.PLAIN, "", 1, 1));
    }

    private Optional<Data.Fields> latest() {
        if (steps.isEmpty()) {
            mistakes.add(
                    origins.at(line),
                    "this step is about the latest command, but there is none yet; put a step that gives one before it");
            return Optional.empty();
        }
        return Optional.of(steps.get(steps.size() - 1));
    }

    private void put(Data.Fields fields, String key, Data value) {
        if (fields.map().putIfAbsent(key, value) != null) {
            mistakes.add(
                    origins.at(line),
                    "an earlier step has said this ('" + key + "') of the same command; remove one of the two");
        }
    }
}
