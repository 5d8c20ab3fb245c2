package org.vmtck.play.wire;

import java.util.List;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;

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
        return machine.inEdition(named, new Location("", 0));
    }

    /** A class that cannot greet says why when it is played. */
    public static Machine byClass(Machine machine, Class<?> vendor) {
        if (machine.edition().all().isEmpty()) {
            return machine;
        }
        Implementation adapter = machine.adapt(vendor, ReferenceOptions.defaults(machine));
        try (Connection connection = new LocalConnection(adapter, Timeouts.DEFAULT)) {
            return by(connection.greeting(), machine);
        } catch (AdapterUnusable toldLater) {
            return machine;
        }
    }
}
