package org.vmtck.machines.rholang.scenarios;

import io.cucumber.core.backend.ObjectFactory;
import org.vmtck.gherkin.FaultSteps;
import org.vmtck.machines.rholang.steps.RholangSteps;

/** Gives the steps and the playback of one scenario the same script. */
public final class ScriptFactory implements ObjectFactory {
    private Playback playback;

    @Override
    public void start() {
        playback = new Playback();
    }

    @Override
    public void stop() {}

    @Override
    public boolean addClass(Class<?> glue) {
        return true;
    }

    @Override
    public <T> T getInstance(Class<T> glue) {
        return glue.cast(glue == Playback.class ? playback : glue == FaultSteps.class ? new FaultSteps(playback.script) : new RholangSteps(playback.script));
    }
}
