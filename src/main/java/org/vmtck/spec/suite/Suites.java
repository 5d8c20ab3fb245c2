package org.vmtck.spec.suite;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Packed;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.Resources;
import org.vmtck.base.text.TextFile;
import org.vmtck.spec.Case;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Machine;

/** Finds and reads the suites and scenarios of a run: the built-in ones, or a user's files and folders. */
public final class Suites {
    private Suites() {}

    /** Throws the mistakes of all files at once. */
    public static Suite load(List<Path> paths, Optional<Machine> chosen) {
        Machine machine = chosen.orElseGet(Machine::byDefault);
        return paths.isEmpty() ? builtIn(machine) : own(SuiteFiles.find(paths), machine, chosen.isPresent());
    }

    public static Suite builtIn(Machine machine) {
        return withTwins(
                machine,
                Packed.resource(PackedCases.resource(machine))
                        .map(data -> PackedCases.from(data, machine.protocol()))
                        .orElseGet(() -> readBuiltIn(machine)));
    }

    static List<Case> readBuiltIn(Machine machine) {
        FeatureReader features = new FeatureReader();
        return builtInFiles(machine).stream()
                .map(Resources::read)
                .map(file -> SuiteFiles.isFeature(file.name())
                        ? features.read(file, machine)
                        : SuiteReader.read(file, machine))
                .flatMap(suite -> suite.cases().stream())
                .toList();
    }

    public static List<String> builtInFiles(Machine machine) {
        return Stream.of("conformance-suites/", "features/")
                .flatMap(folder -> Resources.list(folder + machine.name()).stream())
                .filter(name -> SuiteFiles.isSuite(name) && !name.contains("/" + Catalogue.FOLDER + "/"))
                .toList();
    }

    private static Suite own(Map<String, Path> files, Machine first, boolean chosen) {
        Mistakes mistakes = new Mistakes();
        FeatureReader features = new FeatureReader();
        List<Case> cases = new ArrayList<>();
        Machine machine = first;
        for (String name : files.keySet().stream()
                .sorted(Comparator.comparing(SuiteFiles::isFeature))
                .toList()) {
            Machine otherwise = machine;
            Optional<Suite> suite = mistakes.attempt(() -> {
                TextFile file = TextFile.read(requireNonNull(files.get(name)), name, TextFile.MAX_BYTES);
                return SuiteFiles.isFeature(name)
                        ? features.read(file, otherwise)
                        : foreign(file, otherwise).orElseGet(() -> SuiteReader.read(file, otherwise));
            });
            if (suite.isPresent()) {
                if (!suite.get().machine().name().equals(machine.name()) && (chosen || !cases.isEmpty())) {
                    mistakes.add(
                            new Location(name, 0),
                            "is for the machine " + suite.get().machine().name() + ", but this run is for "
                                    + machine.name() + "; play it in a run of its own");
                } else {
                    machine = suite.get().machine();
                    cases.addAll(suite.get().cases());
                }
            }
        }
        mistakes.throwIfAny();
        return withTwins(machine, cases);
    }

    private static Suite withTwins(Machine machine, List<Case> written) {
        return new Suite(
                machine,
                written.stream()
                        .flatMap(each -> Stream.concat(
                                Stream.of(each), machine.twins(each).stream().map(twin -> twin.worded(each.wording()))))
                        .toList());
    }

    private static Optional<Suite> foreign(TextFile file, Machine likeliest) {
        return Stream.concat(
                        Stream.of(likeliest),
                        Machine.all().stream().filter(other -> !other.name().equals(likeliest.name())))
                .flatMap(machine -> machine
                        .readForeign(file)
                        .filter(cases -> !cases.isEmpty() || machine == likeliest)
                        .map(cases -> new Suite(machine, cases))
                        .stream())
                .findFirst();
    }
}
