package org.vmtck.spec.suite;

import static java.util.Objects.requireNonNull;

import io.cucumber.core.backend.ObjectFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Makes a machine's steps once for each scenario, with its script. */
public final class StepFactory implements ObjectFactory {
    private final Supplier<Script> script;
    private final Map<Class<?>, Supplier<?>> made = new HashMap<>();

    public StepFactory(Supplier<Script> script) {
        this.script = script;
    }

    @Override
    public <T> T getInstance(Class<T> steps) {
        try {
            if (!made.containsKey(steps)) {
                T instance = steps.getConstructor(Script.class).newInstance(script.get());
                made.put(steps, () -> instance);
            }
            return steps.cast(requireNonNull(made.get(steps)).get());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(steps + " needs a public constructor that takes a Script", e);
        }
    }

    @Override
    public boolean addClass(Class<?> steps) {
        return true;
    }

    @Override
    public void start() {
        made.clear();
    }

    @Override
    public void stop() {}
}
