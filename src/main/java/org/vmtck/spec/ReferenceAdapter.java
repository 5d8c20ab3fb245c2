package org.vmtck.spec;

import java.util.Set;
import org.vmtck.api.Adapter;
import org.vmtck.base.text.Resources;

/** What every reference says of itself. It serves all the features of its protocol. */
public abstract class ReferenceAdapter implements Adapter {
    private final Protocol protocol;
    private final Edition edition;

    protected ReferenceAdapter(Protocol protocol) {
        this(protocol, Edition.NONE);
    }

    protected ReferenceAdapter(Protocol protocol, Edition edition) {
        this.protocol = protocol;
        this.edition = edition;
    }

    final String edition() {
        return edition.name();
    }

    @Override
    public String name() {
        return "vmtck reference";
    }

    @Override
    public final String version() {
        return Resources.version();
    }

    @Override
    public final Set<String> features() {
        return Set.copyOf(protocol.features());
    }
}
