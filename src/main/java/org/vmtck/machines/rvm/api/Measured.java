package org.vmtck.machines.rvm.api;

/** Apart from {@link Value}, whose constants could deadlock class initialisation if it had default methods. */
sealed interface Measured permits Value {
    /** An estimate of the bytes in a deep copy, found in constant time. The reference's limits count in it. */
    default long estimatedBytes() {
        return Members.sizeOf((Value) this);
    }

    /**
     * Not a count of elements.
     *
     * @deprecated use {@link #estimatedBytes()}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // the annotation would be a dependency of the api
    default long size() {
        return estimatedBytes();
    }

    /** How many collections lie one inside another here, found in constant time; 0 for a scalar. */
    default int depth() {
        return Members.of((Value) this) instanceof Members<?> members ? members.depth : 0;
    }
}
