package org.vmtck.spec;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;

/**
 * What the built-in machines have in common. The catalogue is read at its first use, which {@code serve} and
 * {@code exec} never come to.
 */
public abstract class NamedMachine implements Machine {
    private final String name;
    private final Edition edition;
    private @Nullable List<Machine> editions;
    private @Nullable Catalogue catalogue;
    private @Nullable Cues cues;

    protected NamedMachine(String name) {
        this(name, Edition.NONE);
    }

    protected NamedMachine(String name, Edition edition) {
        this.name = name;
        this.edition = edition;
    }

    /** A new instance in a later edition. Only a machine that has editions is asked. */
    protected NamedMachine in(Edition later) {
        throw new IllegalStateException(name + " has no editions");
    }

    @Override
    public final Edition edition() {
        return edition;
    }

    @Override
    public final List<Machine> editions() {
        return edition.isDefault()
                ? ownEditions()
                : Machine.named(name, Location.NONE).editions();
    }

    private synchronized List<Machine> ownEditions() {
        if (editions == null) {
            Stream<Machine> later = edition.all().stream().skip(1).map(each -> in(new Edition(each, edition.all())));
            editions = Stream.concat(Stream.of(this), later).toList();
        }
        return editions;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final synchronized Catalogue catalogue() {
        if (catalogue == null) {
            catalogue = folder().isPresent() ? CatalogueFiles.read(this) : Catalogue.load(this);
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
        if (!edition.isDefault()) {
            throw new BadInput("the Java interfaces are those of the edition "
                    + edition.all().get(0) + "; for " + edition.name()
                    + ", give an adapter that speaks the protocol after --");
        }
        List<VendorClass<?>> offered = vendorClasses(options);
        return offered.stream()
                .filter(each -> each.type().isAssignableFrom(vendorClass))
                .findFirst()
                .orElseThrow(() -> new BadInput(vendorClass.getName() + " must implement "
                        + offered.stream().map(each -> each.type().getName()).collect(Collectors.joining(" or "))))
                .adapt(vendorClass);
    }
}
