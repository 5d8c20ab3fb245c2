package org.vmtck.api;

import java.util.Set;

/**
 * What every Java implementation says about itself. Each machine's {@code api} package extends this interface with the
 * machine's commands.
 *
 * <p>The kit makes a new instance for every case, through a public constructor without arguments, and closes it
 * afterwards if it is {@link AutoCloseable}.
 */
public interface Adapter {
    /** The name under which reports show the implementation. */
    default String name() {
        return getClass().getSimpleName();
    }

    /** The version that reports show beside the name. */
    default String version() {
        return "";
    }

    /** The optional features that are served, such as {@code inspect} or {@code fault-classes}. */
    default Set<String> features() {
        return Set.of();
    }
}
