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
import org.vmtck.base.text.BadInput;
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
    public static Suite load(List<Path> paths, Choice choice) {
        return paths.isEmpty() ? builtIn(choice.orDefault()) : own(SuiteFiles.find(paths), choice);
    }

    public static Suite builtIn(Machine machine) {
        if (machine.folder().isPresent()) {
            List<Path> files = builtInFiles(machine).stream().map(Path::of).toList();
            if (files.isEmpty()) {
                throw new BadInput(
                        new Location(machine.folder().get().toString(), 0),
                        "has no cases; put some into its folder suites");
            }
            return load(files, Choice.of(machine));
        }
        return builtIn(
                machine,
                Packed.resource(PackedCases.resource(machine))
                        .map(data -> PackedCases.from(data, machine.protocol()))
                        .orElseGet(() -> readBuiltIn(machine)));
    }

    static Suite builtIn(Machine machine, List<Case> written) {
        return new Suite(machine, withTwins(machine, written), 0, true);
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
        return machine.folder()
                .map(own -> Stream.of(own + "/suites", own + "/features"))
                .orElseGet(() -> Stream.of("conformance-suites/" + machine.name(), "features/" + machine.name()))
                .flatMap(folder -> machine.files(folder).stream())
                .filter(name -> SuiteFiles.isSuite(name) && !name.contains("/" + Catalogue.FOLDER + "/"))
                .toList();
    }

    /** The first file that is read settles what the user has left open. */
    private static Suite own(Map<String, Path> files, Choice choice) {
        Mistakes mistakes = new Mistakes();
        FeatureReader features = new FeatureReader();
        List<Suite> suites = new ArrayList<>();
        for (String name : files.keySet().stream()
                .sorted(Comparator.comparing(SuiteFiles::isFeature))
                .toList()) {
            Choice settled = suites.isEmpty() ? choice : Choice.of(suites.get(0).machine());
            Machine likeliest = settled.likeliest();
            Heading otherwise = new Heading(
                    likeliest,
                    named -> settled.machine().isEmpty() || named.name().equals(likeliest.name())
                            ? settled.inEdition(named)
                            : named);
            mistakes.attempt(() -> {
                        TextFile file = TextFile.read(requireNonNull(files.get(name)), name, TextFile.MAX_BYTES);
                        Suite suite = SuiteFiles.isFeature(name)
                                ? features.read(file, otherwise)
                                : foreign(file, otherwise).orElseGet(() -> SuiteReader.read(file, otherwise));
                        check(suite.machine(), settled, new Location(name, 0));
                        return suite;
                    })
                    .ifPresent(suites::add);
        }
        mistakes.throwIfAny();
        Machine machine = suites.get(0).machine();
        return new Suite(
                machine,
                withTwins(
                        machine,
                        suites.stream().flatMap(suite -> suite.cases().stream()).toList()),
                suites.stream().mapToInt(Suite::leftOut).sum(),
                false);
    }

    private static void check(Machine ofFile, Choice run, Location at) {
        run.machine().filter(machine -> !machine.name().equals(ofFile.name())).ifPresent(machine -> {
            throw new BadInput(
                    at,
                    "is for the machine " + ofFile.name() + ", but this run is for " + machine.name()
                            + "; play it in a run of its own");
        });
        String edition = ofFile.edition().name();
        run.edition().filter(name -> !name.equals(edition)).ifPresent(name -> {
            throw new BadInput(
                    at,
                    "is for the edition " + edition + ", but this run is for " + name + "; give --edition " + edition
                            + ", or play it in a run of its own");
        });
    }

    private static List<Case> withTwins(Machine machine, List<Case> written) {
        List<Case> all = new ArrayList<>();
        for (Case each : written) {
            all.add(each);
            machine.twins(each).forEach(twin -> all.add(twin.worded(each.wording())));
        }
        return List.copyOf(all);
    }

    /** The format tells the machine, whose edition is settled only then. */
    private static Optional<Suite> foreign(TextFile file, Heading otherwise) {
        Machine likeliest = otherwise.machine();
        return Stream.concat(
                        Stream.of(likeliest),
                        Machine.all().stream()
                                .filter(other -> !other.name().equals(likeliest.name())
                                        && likeliest.folder().isEmpty()))
                .flatMap(machine -> machine
                        .readForeign(file)
                        .filter(cases -> !cases.isEmpty() || machine == likeliest)
                        .map(cases -> {
                            Machine settled = otherwise.inEdition().apply(machine);
                            return new Suite(
                                    settled,
                                    settled == machine
                                            ? cases
                                            : settled.readForeign(file).orElseThrow());
                        })
                        .stream())
                .findFirst();
    }
}
