package org.vmtck.play.wire;

import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;

/** The one seam to an implementation, wherever it runs. */
public interface Connection extends AutoCloseable {
    Greeting greeting();

    /** How many cases are worth sending before the first one's replies are read. */
    int window();

    /** Never waits. */
    void send(Case played);

    /** The replies to the oldest case that is sent and not yet received. */
    Transcript receive();

    /** The end of the implementation's log. */
    String stderr();

    /** May be called from any thread, and more than once. */
    @Override
    void close();
}
