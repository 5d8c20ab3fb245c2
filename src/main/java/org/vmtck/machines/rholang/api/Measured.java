package org.vmtck.machines.rholang.api;

/** Apart from {@link Value}, whose constant could deadlock class initialisation if it had default methods of its own. */
sealed interface Measured permits Value {
    /** An estimate of the bytes in a deep copy, found in constant time. The reference's limits count in it. */
    default long estimatedBytes() {
        return Contents.sizeOf((Value) this);
    }

    /**
     * The same estimate of bytes, and no count of elements.
     *
     * @deprecated use {@link #estimatedBytes()}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // that annotation would be a dependency of every adapter
    default long size() {
        return estimatedBytes();
    }

    /** How many collections lie one inside another here, found in constant time; 0 for a scalar. */
    default int depth() {
        return Contents.depthOf((Value) this);
    }
}
