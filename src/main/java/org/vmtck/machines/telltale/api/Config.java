package org.vmtck.machines.telltale.api;

import java.util.List;

/** How a VM is made. */
public record Config(
        int numRegisters,
        int maxSessions,
        int maxCoroutines,
        BufferMode bufferMode,
        int bufferCapacity,
        BufferPolicy bufferPolicy,
        SchedPolicy schedPolicy,
        MonitorMode monitorMode,
        PayloadValidation payloadValidationMode,
        int maxPayloadBytes,
        long instructionCost,
        long initialCostBudget,
        boolean speculationEnabled,
        List<GuardLayer> guardLayers,
        FlowPolicy flowPolicy,
        OutputPolicy outputConditionPolicy) {
    public static final Config DEFAULT = new Config(
            16,
            256,
            1024,
            BufferMode.FIFO,
            64,
            new BufferPolicy.Block(),
            SchedPolicy.COOPERATIVE,
            MonitorMode.SESSION_TYPE_PRECHECK,
            PayloadValidation.STRUCTURAL,
            65_536,
            1,
            -1,
            false,
            List.of(),
            new FlowPolicy.AllowAll(),
            new OutputPolicy.AllowAll());

    public enum BufferMode {
        FIFO,
        LATEST_VALUE
    }

    /** The two behave alike. */
    public enum SchedPolicy {
        COOPERATIVE,
        ROUND_ROBIN
    }

    public enum MonitorMode {
        SESSION_TYPE_PRECHECK,
        OFF
    }

    public enum PayloadValidation {
        OFF,
        STRUCTURAL,
        STRICT_SCHEMA
    }

    public record GuardLayer(String id, boolean active) {}

    /** What a full buffer does with one more value. */
    public sealed interface BufferPolicy {
        record Block() implements BufferPolicy {}

        record Drop() implements BufferPolicy {}

        /** Error, in the JSON form. */
        record Fail() implements BufferPolicy {}

        record Resize(int maxCapacity) implements BufferPolicy {}
    }

    /** Which predicates pass the output gate. */
    public sealed interface OutputPolicy {
        record Disabled() implements OutputPolicy {}

        record AllowAll() implements OutputPolicy {}

        record DenyAll() implements OutputPolicy {}

        record PredicateAllowList(List<String> value) implements OutputPolicy {}
    }
}
