package org.vmtck.gherkin;

import io.cucumber.core.backend.ObjectFactory;
import java.util.function.Supplier;

/** Hands a machine's steps the script of the scenario in hand. */
final class StepFactory implements ObjectFactory {
    private final Supplier<Script> script;

    StepFactory(Supplier<Script> script) {
        this.script = script;
    }

    @Override
    public <T> T getInstance(Class<T> steps) {
        try {
            return steps.getConstructor(Script.class).newInstance(script.get());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(steps + " needs a public constructor that takes a Script", e);
        }
    }

    @Override
    public boolean addClass(Class<?> steps) {
        return true;
    }

    @Override
    public void start() {}

    @Override
    public void stop() {}
}
