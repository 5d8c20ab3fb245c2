package org.vmtck.scenarios;

import io.cucumber.core.backend.ObjectFactory;
import org.vmtck.spec.suite.StepFactory;

/** Gives the steps and the playback of one scenario the same script. */
public final class ScriptFactory implements ObjectFactory {
    private Playback playback;
    private final StepFactory steps = new StepFactory(() -> playback.script);

    @Override
    public void start() {
        playback = new Playback();
        steps.start();
    }

    @Override
    public void stop() {}

    @Override
    public boolean addClass(Class<?> glue) {
        return true;
    }

    @Override
    public <T> T getInstance(Class<T> glue) {
        return glue == Playback.class ? glue.cast(playback) : steps.getInstance(glue);
    }
}
