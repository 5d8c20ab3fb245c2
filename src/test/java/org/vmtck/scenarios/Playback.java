package org.vmtck.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.After;
import io.cucumber.java.Scenario;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.vmtck.Kit;
import org.vmtck.base.data.Origins;
import org.vmtck.base.text.Mistakes;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.suite.CaseReader;
import org.vmtck.spec.suite.Script;
import org.vmtck.tools.report.Summary;

/** Under Cucumber's own JUnit engine, plays the script that a scenario's steps have written on each reference. */
public final class Playback {
    public static final String GLUE = "org.vmtck.scenarios, org.vmtck.spec.suite, ";

    private static final Queue<String> PLAYED = new ConcurrentLinkedQueue<>();

    final Origins origins = new Origins("scenario");
    final Mistakes mistakes = new Mistakes();
    final Script script = new Script(origins, mistakes);

    /** A stray filter in the environment would otherwise leave a suite green with nothing played. */
    public static void assertAllWerePlayed(String machine) {
        for (Machine edition : Kit.machine(machine).editions()) {
            assertThat(Collections.frequency(PLAYED, edition.slug()))
                    .isEqualTo(Kit.written(edition.slug()).stream()
                            .filter(each -> each.source() == Case.Source.GHERKIN)
                            .count());
        }
    }

    @After
    public void play(Scenario scenario) {
        Path file = Path.of(scenario.getUri());
        Kit.machine(file.getParent().getFileName().toString()).editions().stream()
                .filter(edition -> Kit.builtIn(edition.slug()).stream()
                        .anyMatch(each -> each.at().line() == scenario.getLine()
                                && file.endsWith(each.at().file())))
                .forEach(edition -> play(scenario, edition));
    }

    private void play(Scenario scenario, Machine machine) {
        Optional<Case> read = new CaseReader(machine, Case.Source.GHERKIN, origins, mistakes, new HashMap<>())
                .read(script.toCase(scenario.getName(), List.of(), List.of()));
        mistakes.throwIfAny();
        for (String variant : machine.variants()) {
            CaseResult result = Kit.play(
                    machine,
                    read.orElseThrow(),
                    machine.reference(new ReferenceOptions(ReferenceOptions.DEFAULT_MAX_STEPS, variant)));
            assertThat(result.verdict())
                    .as("on %s: %s", variant, Summary.failure(result))
                    .isEqualTo(Verdict.PASSED);
        }
        PLAYED.add(machine.slug());
    }
}
