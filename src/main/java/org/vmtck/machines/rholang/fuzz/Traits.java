package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.protocol.Encoder;
import org.vmtck.machines.rholang.trace.Cells;
import org.vmtck.machines.rholang.trace.Observation;
import org.vmtck.machines.rholang.vm.Execution;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;

/** What a case does, in the words by which failures of one cause are folded together. */
final class Traits {
    private final List<Cell> cells = new ArrayList<>();
    private final Set<String> telling = new TreeSet<>();
    private final Set<String> settingUp = new TreeSet<>();

    void add(String trait) {
        telling.add(trait);
    }

    void add(Observation observed, Execution execution) {
        cells.addAll(observed.cells(execution));
        String opcode = observed.opcode().name();
        Optional<FaultClass> fault = observed.fault().flatMap(Fault::faultClass);
        if (fault.isPresent()) {
            refusal(opcode, Encoder.faultClass(fault.get()));
            return;
        }
        switch (observed.opcode()) {
            case PUSH_INT, PUSH_STR, PUSH_BOOL, PUSH_NIL, PUSH_CONST, LOAD_LOCAL -> settingUp.add(opcode);
            case ADD, SUB, MUL, DIV, MOD, NEG, CONCAT, CMP_LT, CMP_LTE, CMP_GT, CMP_GTE ->
                telling.add(opcode + " of " + Cells.typeOf(observed.operands().get(0)));
            default -> telling.add(opcode);
        }
    }

    void add(Step step, Data.Fields reply) {
        String command = step.command().name();
        if (command.equals("run") || command.equals("create") || command.equals("execute")) {
            settingUp.add(command);
        } else if (reply.has(Protocol.FAULT)) {
            refusal(command, reply.fields(Protocol.FAULT).text("class"));
        } else {
            // An opcode and its command reach the same code in most VMs.
            telling.add(List.of("tell", "ask", "peek").contains(command) ? command.toUpperCase(Locale.ROOT) : command);
        }
    }

    List<Cell> cells() {
        return cells;
    }

    Set<String> all() {
        Set<String> all = new HashSet<>(telling);
        all.addAll(settingUp);
        return all;
    }

    Set<String> cause() {
        return telling.isEmpty() ? settingUp : telling;
    }

    // One check serves every operation that takes a kind.
    private void refusal(String operation, String faultClass) {
        telling.add(
                faultClass.equals(Encoder.faultClass(FaultClass.KIND_MISMATCH))
                        ? faultClass
                        : operation + " with " + faultClass);
    }
}
