package org.vmtck.spec;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Resources;
import org.vmtck.base.text.Suggestion;
import org.vmtck.base.text.TextFile;

/** All that the kit knows of a machine, in one of its editions. The default one is found by {@link ServiceLoader}. */
public interface Machine {
    String DEFAULT = "rholang";

    /** Also the name of its folders in {@code conformance-suites/} and {@code features/}. */
    String name();

    Edition edition();

    /** The same machine in each of its editions, the oldest first. Just itself if it has none. */
    List<Machine> editions();

    default Machine inEdition(String name, Location at) {
        return editions().get(edition().all().indexOf(edition().named(name, at).name()));
    }

    /** Another edition that has the rule or the opcode, if this one lacks it. */
    default Optional<Machine> editionWith(Function<Catalogue, Map<String, ?>> table, String name) {
        return table.apply(catalogue()).containsKey(name)
                ? Optional.empty()
                : editions().stream()
                        .filter(other -> table.apply(other.catalogue()).containsKey(name))
                        .findFirst();
    }

    /** Tells it from its other editions in the name of a file. */
    default String slug() {
        return edition().isDefault() ? name() : name() + "-" + edition().name();
    }

    /** The fields that name it in a file or a request. The default edition goes without saying. */
    default Data.Fields heading() {
        Data.Fields heading = Data.field("machine", name());
        return edition().isDefault()
                ? heading
                : heading.with(Edition.KEY, edition().name());
    }

    default String title() {
        return title(name(), edition().name());
    }

    static String title(String machine, String edition) {
        return edition.isEmpty() ? machine : machine + ", edition " + edition;
    }

    /** That of a user's machine. */
    default Optional<Path> folder() {
        return Optional.empty();
    }

    default boolean hasAReference() {
        return folder().isEmpty();
    }

    /** Throws {@link BadInput} if it has none. The purpose ends the sentence "it has no reference to". */
    default void requireAReference(String purpose) {}

    /** The names of its files beneath a folder such as {@link Catalogue#folderOf}, sorted. */
    default List<String> files(String within) {
        return Resources.list(within);
    }

    default TextFile file(String name) {
        return Resources.read(name);
    }

    /** What holds in its edition. */
    Catalogue catalogue();

    Protocol protocol();

    /** The class of its Gherkin steps, whose constructor takes the scenario's script. */
    Class<?> steps();

    /** The cases of a YAML file in the real implementation's own format; empty for a file in any other. */
    default Optional<List<Case>> readForeign(TextFile file) {
        return Optional.empty();
    }

    /** Further cases that every written one implies, such as the same with its programs compiled. */
    default List<Case> twins(Case written) {
        return List.of();
    }

    /** A command's arguments as a suite would spell them. */
    Data.Fields spell(Data.Fields arguments);

    /** The builds of its reference that must all behave alike, the default first. */
    default List<String> variants() {
        return List.of("default");
    }

    /** The reference's budget unless the user gives one: what it spends in a few seconds, well within a time-out. */
    default long mostSteps() {
        return ReferenceOptions.DEFAULT_MAX_STEPS;
    }

    Implementation reference(ReferenceOptions options);

    /** Whether the class implements one of the machine's interfaces. */
    boolean accepts(Class<?> vendorClass);

    /** Throws {@link BadInput} if the class implements none of the machine's interfaces. */
    Implementation adapt(Class<?> vendorClass, ReferenceOptions options);

    Tools tools();

    Tracing tracing();

    default List<Cell> cells() {
        return tracing().cells();
    }

    Cues cues();

    Fuzzing fuzzing();

    /** What {@code race} plays. None unless a command of the machine runs processes in parallel. */
    default List<Workload> workloads() {
        return List.of();
    }

    /** What a command line needs in order to mean this machine: nothing for the default one. */
    default List<String> flag() {
        if (!edition().isDefault()) {
            return List.of("--machine", name(), "--edition", edition().name());
        }
        return name().equals(DEFAULT) ? List.of() : List.of("--machine", name());
    }

    /** A command about this machine, for a message. */
    default String command(String words) {
        return String.join(
                " ", Stream.concat(Stream.of("vmtck", words), flag().stream()).toList());
    }

    static List<Machine> all() {
        return Registry.MACHINES;
    }

    static Stream<Machine> inEveryEdition() {
        return all().stream().flatMap(machine -> machine.editions().stream());
    }

    /** The one that is meant where none is named. */
    static Machine byDefault() {
        return named(DEFAULT, Location.NONE);
    }

    /** The one whose program files are named like this. */
    static Optional<Machine> ofProgram(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return all().stream()
                .filter(machine -> machine.tools().extensions().stream().anyMatch(name::endsWith))
                .findFirst();
    }

    static Machine named(String name, Location at) {
        List<Machine> all = all();
        return all.stream()
                .filter(machine -> machine.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        at,
                        Suggestion.unknown(
                                        "machine",
                                        name,
                                        all.stream().map(Machine::name).toList())
                                + " (for a machine of your own, give its folder to --machine)"));
    }
}
