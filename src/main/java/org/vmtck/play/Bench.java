package org.vmtck.play;

import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.spec.Case;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;

/** Plays single cases on an implementation in this JVM that can be trusted to end. */
public final class Bench {
    private Bench() {}

    public static Verdict verdict(Machine machine, Implementation implementation, Case played) {
        try (Connection connection = new LocalConnection(implementation)) {
            connection.send(played);
            return new Judge(machine, connection.greeting())
                    .rule(played, connection.receive())
                    .verdict();
        }
    }
}
