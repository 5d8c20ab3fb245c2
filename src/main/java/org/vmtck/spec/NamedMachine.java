package org.vmtck.spec;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.BadInput;

/**
 * What the built-in machines have in common. The catalogue is read at its first use, which {@code serve} and
 * {@code exec} never come to.
 */
public abstract class NamedMachine implements Machine {
    private final String name;
    private @Nullable Catalogue catalogue;
    private @Nullable Cues cues;

    protected NamedMachine(String name) {
        this.name = name;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final synchronized Catalogue catalogue() {
        if (catalogue == null) {
            catalogue = Catalogue.load(name);
        }
        return catalogue;
    }

    @Override
    public final synchronized Cues cues() {
        if (cues == null) {
            cues = new Cues(catalogue().rules().values());
        }
        return cues;
    }

    /** The interfaces that a vendor's class may implement, the fullest first. */
    protected abstract List<VendorClass<?>> vendorClasses(ReferenceOptions options);

    @Override
    public final boolean accepts(Class<?> vendorClass) {
        return vendorClasses(ReferenceOptions.defaults(this)).stream()
                .anyMatch(each -> each.type().isAssignableFrom(vendorClass));
    }

    @Override
    public final Implementation adapt(Class<?> vendorClass, ReferenceOptions options) {
        List<VendorClass<?>> offered = vendorClasses(options);
        return offered.stream()
                .filter(each -> each.type().isAssignableFrom(vendorClass))
                .findFirst()
                .orElseThrow(() -> new BadInput(vendorClass.getName() + " must implement "
                        + offered.stream().map(each -> each.type().getName()).collect(Collectors.joining(" or "))))
                .adapt(vendorClass);
    }
}
