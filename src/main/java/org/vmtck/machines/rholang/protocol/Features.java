package org.vmtck.machines.rholang.protocol;

import java.util.List;
import java.util.Optional;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.spec.Protocol;

/** The optional features of a Rholang adapter. */
public final class Features {
    public static final String INSPECT = "inspect";
    public static final String STACK_OPS = "stack-ops";
    public static final String NUMERICS = "numerics";
    static final List<String> ALL = List.of(INSPECT, Protocol.FAULT_CLASSES, STACK_OPS, NUMERICS);

    private Features() {}

    public static Optional<String> of(Opcode opcode) {
        return switch (opcode) {
            case DUP, SWAP -> Optional.of(STACK_OPS);
            case PUSH_CONST -> Optional.of(NUMERICS);
            default -> Optional.empty();
        };
    }
}
