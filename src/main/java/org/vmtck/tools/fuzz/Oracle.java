package org.vmtck.tools.fuzz;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Sighting;
import org.vmtck.spec.Step;
import org.vmtck.spec.Trace;

/** Gives generated steps their expectations, from the trace. */
public final class Oracle {
    private Oracle() {}

    /** Empty for steps that are unfit to play. */
    public static Optional<Fuzzing.Expected> expect(Machine machine, List<Step> steps, boolean strict) {
        if (!machine.fuzzing().admits(steps)) {
            return Optional.empty();
        }
        Catalogue catalogue = machine.catalogue();
        Trace trace = Trace.ofGenerated(machine, steps, rule -> strict || catalogue.isRequired(rule));
        if (trace.isUnfit()
                || trace.replies().stream()
                        .allMatch(reply -> reply.given().map().isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(new Fuzzing.Expected(
                IntStream.range(0, steps.size())
                        .mapToObj(i -> new Step(
                                steps.get(i).command(),
                                steps.get(i).arguments(),
                                trace.replies().get(i).fixed(),
                                0))
                        .toList(),
                trace.rules(),
                trace.fieldsOfRule(),
                trace.rules().stream()
                        .filter(rule -> strict && !catalogue.isRequired(rule))
                        .toList(),
                trace.sightings().stream().map(Sighting::cell).toList(),
                trace.traits(),
                trace.cause()));
    }
}
