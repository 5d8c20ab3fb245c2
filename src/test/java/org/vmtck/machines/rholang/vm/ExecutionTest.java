package org.vmtck.machines.rholang.vm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vmtck.machines.rholang.vm.Programs.number;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vmtck.Kit;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Value;

/** What the reference offers beyond the protocol. */
class ExecutionTest {
    @Test
    void aSnapshotStaysAsItWasWhileTheExecutionGoesOn() {
        Execution execution = Programs.process("PUSH_INT 4/CONT_STORE/STORE_LOCAL 0/PUSH_INT 9", Value.NIL)
                .start();
        execution.step();
        Snapshot early = execution.snapshot();
        execution.step();
        execution.step();

        assertThat(execution.snapshot())
                .isEqualTo(new Snapshot(3, List.of(), List.of(number(1)), Optional.of(new Continuation(1, number(4)))));
        assertThat(execution.finish()).isEqualTo(new Outcome.Result(number(9)));
        assertThat(early).isEqualTo(new Snapshot(1, List.of(number(4)), List.of(Value.NIL), Optional.empty()));
        assertThatThrownBy(() -> early.stack().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void aFaultNamesItsClassProcessIndexAndOpcode() {
        Value child = new Value.Par(List.of(Programs.image("child", "NOP/PUSH_INT 1/PUSH_INT 0/MOD")));

        assertThat(Programs.run("LOAD_LOCAL 0/EVAL", child))
                .isEqualTo(new Outcome.Faulted(FaultClass.DIVISION_BY_ZERO, "child", 3, 0x34, "the divisor is zero"));
    }

    @ParameterizedTest
    @EnumSource(Opcode.class)
    void exactlyTheOpcodesWithoutAMeaningAreUnsupported(Opcode opcode) {
        boolean unsupported = Programs.run(opcode + " 1") instanceof Outcome.Faulted fault
                && fault.faultClass() == FaultClass.UNSUPPORTED_OPCODE;

        assertThat(unsupported)
                .isEqualTo(!Kit.RHOLANG.catalogue().opcodes().get(opcode.name()).hasMeaning());
    }
}
