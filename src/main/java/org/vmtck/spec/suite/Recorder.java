package org.vmtck.spec.suite;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.core.runner.Runner;
import io.cucumber.core.runtime.TimeServiceEventBus;
import io.cucumber.java.JavaBackendProviderService;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.TestStepFinished;
import io.cucumber.plugin.event.TestStepStarted;
import java.lang.reflect.Method;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vmtck.base.data.Origins;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Suggestion;

/**
 * Has Cucumber run a machine's steps into a {@link Script}. It is built by hand, with no plug-in and no setting from
 * the environment, so nothing can filter scenarios away or upload a report.
 */
final class Recorder {
    private final Class<?> steps;
    private final Runner runner;
    private Origins origins = new Origins("");
    private Mistakes mistakes = new Mistakes();
    private Script script = new Script(origins, mistakes);

    Recorder(Class<?> steps) {
        this.steps = steps;
        TimeServiceEventBus bus = new TimeServiceEventBus(Clock.systemUTC(), ids());
        bus.registerHandlerFor(TestStepStarted.class, this::started);
        bus.registerHandlerFor(TestStepFinished.class, this::finished);
        StepFactory factory = new StepFactory(() -> script);
        this.runner = new Runner(
                bus,
                List.of(new JavaBackendProviderService().create(factory, factory, steps::getClassLoader)),
                factory,
                new RuntimeOptionsBuilder()
                        .addGlueClass(steps.getName())
                        .addGlueClass(FaultSteps.class.getName())
                        .build());
    }

    /** Random ids would cost the start of a secure generator. */
    static Supplier<UUID> ids() {
        AtomicLong count = new AtomicLong();
        return () -> new UUID(0, count.incrementAndGet());
    }

    Script record(Pickle scenario, Origins fileOrigins, Mistakes fileMistakes) {
        origins = fileOrigins;
        mistakes = fileMistakes;
        script = new Script(origins, mistakes);
        runner.runPickle(scenario);
        return script;
    }

    private void started(TestStepStarted event) {
        if (event.getTestStep() instanceof PickleStepTestStep step) {
            script.moveTo(step.getStep().getLine());
        }
    }

    private void finished(TestStepFinished event) {
        if (!(event.getTestStep() instanceof PickleStepTestStep step)) {
            return;
        }
        Location at = origins.at(step.getStep().getLine());
        String text = step.getStep().getText();
        switch (event.getResult().getStatus()) {
            case UNDEFINED ->
                mistakes.add(
                        at,
                        "unknown step '" + Printable.shorten(text, 120) + "'; did you mean '" + nearest(text) + "'?");
            case AMBIGUOUS ->
                mistakes.add(at, "the step '" + text + "' can be read in two ways; reword the text in it");
            case FAILED ->
                mistakes.add(
                        at,
                        "the step '" + text + "' "
                                + (step.getStep().getArgument() == null
                                        ? "needs a doc string or a table below it"
                                        : "does not take what stands below it"));
            default -> {}
        }
    }

    private String nearest(String text) {
        List<String> phrases = Stream.of(steps, FaultSteps.class)
                .flatMap(glue -> Arrays.stream(glue.getMethods()))
                .flatMap(Recorder::phrases)
                .map(phrase -> phrase.replace("{string}", "\"...\"").replaceAll("\\{\\w*}", "..."))
                .sorted()
                .toList();
        return Suggestion.nearest(text.replaceAll("\"[^\"]*+\"", "\"...\""), phrases)
                .orElse("");
    }

    static Stream<String> phrases(Method method) {
        return Stream.of(
                        Arrays.stream(method.getAnnotationsByType(Given.class)).map(Given::value),
                        Arrays.stream(method.getAnnotationsByType(When.class)).map(When::value),
                        Arrays.stream(method.getAnnotationsByType(Then.class)).map(Then::value))
                .flatMap(Function.identity());
    }
}
