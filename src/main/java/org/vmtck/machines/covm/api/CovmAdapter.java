package org.vmtck.machines.covm.api;

import java.util.Optional;
import org.vmtck.api.Adapter;
import org.vmtck.api.Unsupported;

/** An ICN-COVM under test. It starts with no auth context, an empty backend, the namespace "default" and, if it has a clock to set, the time 0. */
public interface CovmAdapter extends Adapter {
    /** Throws a {@link Fault} for a program that does not parse, or that ends in an error. */
    void run(Program program);

    /** Asked after each run, be it a faulty one. */
    State state();

    /**
     * A member's voting power, with all that is delegated to them. It is asked only under the feature {@code power}, and
     * may otherwise throw {@link Unsupported}.
     */
    double power(String member);

    default void setAuth(Optional<AuthContext> auth) {
        throw new Unsupported("setAuth() is not implemented");
    }

    default void setBackend(Optional<Backend> backend) {
        throw new Unsupported("setBackend() is not implemented");
    }

    default void setNamespace(String namespace) {
        throw new Unsupported("setNamespace() is not implemented");
    }

    /** Asked only under the feature {@code clock}. */
    default void setTime(long unixSeconds) {
        throw new Unsupported("setTime() is not implemented");
    }
}
