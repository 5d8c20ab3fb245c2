package org.vmtck.tools.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.ClassloaderByteArraySource;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;
import org.vmtck.Kit;
import org.vmtck.play.Judge;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.AdapterUnusable;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.play.wire.Threads;
import org.vmtck.spec.Case;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;

/**
 * A slow job, run by name: the fuzzer's cases against PIT's mutants of a reference. The reference is also the fuzzer's
 * oracle, so the cases are made first, and then each mutant takes its place in this JVM.
 */
class MutantScore {
    private static final int CASES = Integer.getInteger("cases", 5_000);
    private static final long HANG_MILLIS = 3_000;
    private static final String MUTATED =
            ".*\\.(vm\\.(?!Meter|Rendering)|api\\.Order|syntax\\.(\\w*Parser|Line\\b|Layouts|Envelope|Binary)).*";

    private static final String OF_LATER_EDITIONS =
            ".*\\.(Azure\\w*|MetadataValue|Scalars|Envelope6|ExtendedSprintf|QuotingVerb|BinaryAnnotations|Operations|Manifest|TypedEdges|Later\\w+)\\b.*";

    private final Instrumentation jvm = ByteBuddyAgent.install();
    private final ClassByteArraySource bytes = ClassloaderByteArraySource.fromContext();
    private final GregorMutater mutater = new GregorMutater(
            bytes,
            method -> !method.getName().matches("<clinit>|toString|hashCode|equals|\\$?values|valueOf"),
            Mutator.newDefaults());

    static Stream<String> machines() {
        return Stream.of(
                System.getProperty("machine", "rvm,robosharp,covm,telltale").split(",", -1));
    }

    /** A mutant counts as a bug if a written case fails on it. Most others change nothing that an adapter shows. */
    @ParameterizedTest
    @MethodSource("machines")
    void findsNineInTen(String slug) throws Exception {
        Machine machine = Kit.machine(slug);
        Cases source = new Cases(
                machine, new Fuzzing.Scope(machine.protocol().features(), true), Aim.ANYWHERE, Long.getLong("seed", 1));
        List<Case> generated = Stream.generate(source::next)
                .limit(CASES)
                .map(each -> Trial.caseOf("", each))
                .toList();
        List<Case> written = Kit.builtIn(slug);
        assertThat(failing(machine, generated)).isEmpty();
        assertThat(failing(machine, written)).isEmpty();

        int found = 0;
        int missed = 0;
        int alike = 0;
        for (Class<?> type : classesOf(machine)) {
            for (MutationDetails mutant : mutater.findMutations(ClassName.fromClass(type))) {
                jvm.redefineClasses(new ClassDefinition(
                        type, mutater.getMutation(mutant.getId()).getBytes()));
                Optional<Case> caught = failing(machine, written);
                if (caught.isEmpty()) {
                    alike++;
                } else if (failing(machine, generated).isPresent()) {
                    found++;
                } else {
                    missed++;
                    System.out.printf(
                            "missed %s:%d, %s; it fails '%s'%n",
                            mutant.getFilename(),
                            mutant.getLineNumber(),
                            mutant.getDescription(),
                            caught.get().name());
                }
            }
            jvm.redefineClasses(
                    new ClassDefinition(type, bytes.getBytes(type.getName()).orElseThrow()));
        }
        System.out.printf(
                "%s: found %d of %d; %d more mutants fail no written case%n", slug, found, found + missed, alike);
        assertThat(found).isGreaterThanOrEqualTo((int) Math.ceil(0.9 * (found + missed)));
    }

    private static List<Class<?>> classesOf(Machine machine) {
        return new ClassFileImporter()
                .importPackages("org.vmtck.machines." + machine.name()).stream()
                        .filter(type -> !machine.edition().isDefault()
                                || !type.getName().matches(OF_LATER_EDITIONS))
                        .filter(type -> type.getName().matches(MUTATED)
                                && !type.getName().contains("Test"))
                        .sorted(Comparator.comparing(JavaClass::getName))
                        .<Class<?>>map(JavaClass::reflect)
                        .toList();
    }

    @SuppressWarnings({"deprecation", "removal"}) // nothing else ends a mutant's loop
    private static Optional<Case> failing(Machine machine, List<Case> cases) throws InterruptedException {
        AtomicInteger passed = new AtomicInteger();
        Thread player = Threads.daemon("mutant", () -> play(machine, cases, passed));
        player.start();
        for (int before = -1; player.isAlive(); player.join(HANG_MILLIS)) {
            if (before == passed.get()) {
                player.stop();
            }
            before = passed.get();
        }
        return cases.stream().skip(passed.get()).findFirst();
    }

    private static void play(Machine machine, List<Case> cases, AtomicInteger passed) {
        ReferenceOptions options =
                new ReferenceOptions(2_000_000, machine.variants().get(0));
        try (Connection connection = new LocalConnection(machine.reference(options))) {
            Judge judge = new Judge(machine, connection.greeting());
            for (Case each : cases) {
                connection.send(each);
                if (judge.rule(each, connection.receive()).verdict() != Verdict.PASSED) {
                    return;
                }
                passed.incrementAndGet();
            }
        } catch (AdapterUnusable failsEveryCase) {
            // None has passed.
        }
    }
}
