package org.vmtck.spec.suite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.data.Yaml;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.TextFile;
import org.vmtck.spec.Case;
import org.vmtck.spec.Edition;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Wording;

/** Reads one YAML file of cases. */
public final class SuiteReader {
    static final List<String> KEYS = List.of("machine", Edition.KEY, "cases", "define");

    private SuiteReader() {}

    /** Throws all of the file's mistakes at once. A file that names no machine is for {@code otherwise}. */
    public static Suite read(TextFile file, Machine otherwise) {
        return read(file, Heading.of(otherwise));
    }

    static Suite read(TextFile file, Heading otherwise) {
        Origins origins = new Origins(file.name());
        Mistakes mistakes = new Mistakes();
        Optional<Suite> suite = mistakes.attempt(() -> read(file, otherwise, origins, mistakes));
        mistakes.throwIfAny();
        return suite.orElseThrow();
    }

    private static Suite read(TextFile file, Heading otherwise, Origins origins, Mistakes mistakes) {
        Reading reading = new Reading(Reading.Mode.SUITE, origins, mistakes, new Reading.Needs());
        List<Data.Fields> documents = new ArrayList<>();
        for (Data document : Yaml.read(file.text(), 1, origins, mistakes)) {
            if (document instanceof Data.Fields fields) {
                reading.checkKeys(fields, KEYS, "key");
                documents.add(fields);
            } else if (!(document instanceof Data.Null)) {
                reading.refuse(document, "a suite: a mapping with a list under the key 'cases'");
            }
        }
        Machine machine =
                otherwise.orAsSaid(said("machine", documents, origins), said(Edition.KEY, documents, origins));
        CaseReader reader = new CaseReader(machine, Case.Source.YAML, origins, mistakes, new HashMap<>());
        List<Case> cases = new ArrayList<>();
        for (Data given : documents.stream()
                .flatMap(document -> casesOf(document, reading))
                .toList()) {
            if (given instanceof Data.Fields fields) {
                Table.expand(
                        fields,
                        origins,
                        mistakes,
                        row -> reader.read(row)
                                .map(each -> each.worded(
                                        new Wording(origins.of(given).line(), List.of())))
                                .ifPresent(cases::add));
            } else {
                reading.refuse(given, "a case: a mapping with a name");
            }
        }
        if (cases.isEmpty() && reader.leftOut() == 0 && mistakes.count() == 0) {
            mistakes.add(file.at(1), "the file is empty of cases; list some under the key 'cases', or remove it");
        }
        return new Suite(machine, cases, reader.leftOut(), false);
    }

    private static Stream<Data> casesOf(Data.Fields document, Reading reading) {
        Data cases = document.find("cases").orElse(Data.NULL);
        if (cases instanceof Data.Items list) {
            return list.items().stream();
        }
        if (!(cases instanceof Data.Null)) {
            reading.refuse(cases, "a list of cases, each starting with '- '");
        }
        return Stream.empty();
    }

    private static Optional<Heading.Said> said(String key, List<Data.Fields> documents, Origins origins) {
        return documents.stream()
                .flatMap(document -> document.find(key).stream())
                .map(name -> new Heading.Said(origins.of(name).spelling(), origins.at(name)))
                .reduce((first, again) -> {
                    if (!first.name().equals(again.name())) {
                        throw new BadInput(
                                again.at(),
                                "an earlier document is for the " + key + " " + first.name() + "; keep each " + key
                                        + "'s cases in files of their own");
                    }
                    return first;
                });
    }
}
