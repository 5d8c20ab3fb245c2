package org.vmtck.scenarios;

import io.cucumber.core.backend.ObjectFactory;
import org.vmtck.gherkin.Script;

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
        try {
            return glue == Playback.class
                    ? glue.cast(playback)
                    : glue.getConstructor(Script.class).newInstance(playback.script);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
