package org.vmtck.scenarios;

import io.cucumber.core.backend.ObjectFactory;
import java.util.HashMap;
import java.util.Map;
import org.vmtck.spec.suite.Script;

/** Gives the steps and the playback of one scenario the same script. */
public final class ScriptFactory implements ObjectFactory {
    private Playback playback;
    private final Map<Class<?>, Object> steps = new HashMap<>();

    @Override
    public void start() {
        playback = new Playback();
        steps.clear();
        steps.put(Playback.class, playback);
    }

    @Override
    public void stop() {}

    @Override
    public boolean addClass(Class<?> glue) {
        return true;
    }

    @Override
    public <T> T getInstance(Class<T> glue) {
        try {
            if (!steps.containsKey(glue)) {
                steps.put(glue, glue.getConstructor(Script.class).newInstance(playback.script));
            }
            return glue.cast(steps.get(glue));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(glue + " needs a public constructor that takes a Script", e);
        }
    }
}
