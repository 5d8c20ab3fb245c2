package org.vmtck.machines.rvm.protocol;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.data.Yaml;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistake;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.TextFile;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.spec.Case;

/** Reads a suite in the real VM's own format. That format moves on without us, so a mistake costs only its case. */
public final class UpstreamSuite {
    private static final Pattern OURS = Pattern.compile("(?m)^machine\\s*+:");
    private static final Pattern THEIRS = Pattern.compile("(?m)^[\\s-]*+instructions\\s*+:|^cases\\s*+:\\s*+\\[\\s*+]");
    private static final int MISTAKES_SHOWN = 3;

    private final Dialect dialect;
    private final Origins origins;
    private final Map<String, Integer> uses = new HashMap<>();

    private UpstreamSuite(TextFile file, Dialect dialect) {
        this.dialect = dialect;
        this.origins = new Origins(file.name(), true);
    }

    /** Empty if the file is not in that format. Throws the mistakes that lie in no case, and those of YAML's syntax. */
    public static Optional<List<Case>> read(TextFile file, Dialect dialect) {
        return THEIRS.matcher(file.text()).find() && !OURS.matcher(file.text()).find()
                ? Optional.of(new UpstreamSuite(file, dialect).cases(file.text()))
                : Optional.empty();
    }

    private List<Case> cases(String text) {
        Mistakes ofTheFile = new Mistakes();
        UpstreamProgram reader =
                new UpstreamProgram(origins, new Reading(Reading.Mode.SUITE, origins, ofTheFile, new Reading.Needs()));
        List<Data> given = Yaml.read(text, 1, origins, ofTheFile).stream()
                .flatMap(document -> reader.list(reader.mapping(document), "cases").stream())
                .toList();
        List<Mistake> found = mistakesOf(ofTheFile::throwIfAny);
        if (found.stream().anyMatch(mistake -> mistake.at().line() < lineOf(given, 0))) {
            throw new BadInput(found);
        }
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            int first = lineOf(given, i);
            int next = lineOf(given, i + 1);
            cases.add(caseOf(
                    given.get(i),
                    found.stream()
                            .filter(it -> it.at().line() >= first && it.at().line() < next)
                            .toList()));
        }
        return cases;
    }

    private int lineOf(List<Data> cases, int index) {
        return index < cases.size() ? origins.at(cases.get(index)).line() : Integer.MAX_VALUE;
    }

    private Case caseOf(Data given, List<Mistake> inItsYaml) {
        Location at = origins.at(given);
        String name = name(given, at);
        try {
            return inItsYaml.isEmpty()
                    ? new UpstreamCase(given, origins, dialect).read(name, at)
                    : unreadable(name, at, inItsYaml);
        } catch (BadInput bad) {
            return Stream.of(Dialect.values())
                    .filter(other -> mistakesOf(() -> new UpstreamCase(given, origins, other).read(name, at))
                            .isEmpty())
                    .findFirst()
                    .map(other -> unreadable(
                            name,
                            at,
                            List.of(new Mistake(
                                    at,
                                    "it is of the edition " + other.edition() + "; give --edition "
                                            + other.edition()))))
                    .orElseGet(() -> unreadable(name, at, bad.mistakes()));
        }
    }

    private String name(Data given, Location at) {
        Data note = given instanceof Data.Fields fields ? fields.find("note").orElse(Data.NULL) : Data.NULL;
        String spelled = origins.of(note).spelling().replace('\n', ' ').strip();
        String name = spelled.isEmpty() ? "the case on line " + at.line() : spelled;
        int use = uses.merge(name, 1, Integer::sum);
        return use == 1 ? name : name + " (" + use + ")";
    }

    private static Case unreadable(String name, Location at, List<Mistake> mistakes) {
        return Case.unreadable(
                name,
                at,
                mistakes.stream()
                        .limit(MISTAKES_SHOWN)
                        .map(mistake -> (mistake.at().line() > 0 ? mistake.at() : at) + ": " + mistake.message())
                        .distinct()
                        .collect(joining("; ", "cannot read '" + name + "': ", "")));
    }

    private static List<Mistake> mistakesOf(Runnable check) {
        try {
            check.run();
            return List.of();
        } catch (BadInput bad) {
            return bad.mistakes();
        }
    }
}
