package org.vmtck.machines.rholang.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.After;
import io.cucumber.java.Scenario;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.vmtck.Kit;
import org.vmtck.data.Origins;
import org.vmtck.gherkin.Script;
import org.vmtck.report.Summary;
import org.vmtck.results.CaseResult;
import org.vmtck.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.suite.CaseReader;
import org.vmtck.text.Mistakes;

/** Plays the script that a scenario's steps have written, on both stores. */
public final class Playback {
    static final AtomicLong PLAYED = new AtomicLong();

    final Origins origins = new Origins("scenario");
    final Mistakes mistakes = new Mistakes();
    final Script script = new Script(origins, mistakes);

    @After
    public void play(Scenario scenario) {
        Optional<Case> read = new CaseReader(Kit.RHOLANG, Case.Source.GHERKIN, origins, mistakes, new HashMap<>())
                .read(script.toCase(scenario.getName(), List.of(), List.of()));
        mistakes.throwIfAny();
        for (String store : Kit.RHOLANG.variants()) {
            CaseResult result = Kit.play(
                    read.orElseThrow(),
                    Kit.RHOLANG.reference(new ReferenceOptions(ReferenceOptions.DEFAULT_MAX_STEPS, store)));
            assertThat(result.verdict())
                    .as("on %s: %s", store, Summary.failure(result))
                    .isEqualTo(Verdict.PASSED);
        }
        PLAYED.incrementAndGet();
    }
}
