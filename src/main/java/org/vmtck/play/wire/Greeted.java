package org.vmtck.play.wire;

import java.util.List;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Machine;

/** Finds the edition that an adapter names in its greeting. */
public final class Greeted {
    private Greeted() {}

    public static Machine by(Greeting greeting, Machine machine) {
        String named = greeting.edition();
        List<String> known = machine.edition().all();
        if (named.isEmpty() || known.isEmpty()) {
            return machine;
        }
        if (!known.contains(named)) {
            throw new BadInput("the adapter names the edition '" + named + "', but those of " + machine.name() + " are "
                    + String.join(" and ", known) + "; mend its greeting, or give --edition");
        }
        return machine.inEdition(named, Location.NONE);
    }
}
