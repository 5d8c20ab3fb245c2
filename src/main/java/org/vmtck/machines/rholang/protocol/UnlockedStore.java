package org.vmtck.machines.rholang.protocol;

import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.vm.Host;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.ReferenceOptions;

/** A {@link VendorStore} without the reference's lock, which would hide every race of its own. */
public record UnlockedStore(RSpace store) {
    public Implementation.Session session(ReferenceOptions options) {
        Host host = new Host(store, options.maxSteps(), Tracer.NONE);
        return new AdapterSession<>(new Reference(host), new VendorStore(store), Replies.PLAIN);
    }
}
