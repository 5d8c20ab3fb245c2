package org.vmtck.machines.rholang.trace;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.protocol.AdapterSession;
import org.vmtck.machines.rholang.protocol.Reference;
import org.vmtck.machines.rholang.vm.Execution;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Probe;
import org.vmtck.spec.ReferenceOptions;

/** Traces the Rholang reference, and sabotages it. */
public final class RholangProbe implements Probe {
    @Override
    public List<Cell> cells() {
        return Cells.all();
    }

    @Override
    public Implementation watching(ReferenceOptions options, Consumer<List<Sighting>> seen) {
        return traced(
                options,
                (execution, instruction) -> Observation.perform(execution, instruction)
                        .ifPresent(observed -> {
                            String site = site(execution, observed.operands());
                            seen.accept(observed.cells(execution).stream()
                                    .map(cell -> new Sighting(
                                            cell, site + (observed.fault().isPresent() ? "!" : "")))
                                    .toList());
                            observed.rethrow();
                        }));
    }

    @Override
    public Implementation sabotaging(ReferenceOptions options, Sighting target) {
        Opcode opcode = Opcode.valueOf(target.cell().opcode());
        Signature signature = Signature.of(opcode).orElseThrow();
        return traced(options, (execution, instruction) -> {
            boolean isTarget = Opcode.of(instruction).equals(Optional.of(opcode))
                    && target.site()
                            .replaceFirst("!$", "")
                            .equals(site(
                                    execution,
                                    Observation.operands(execution, signature.arity(opcode, instruction.op16()))));
            if (!isTarget) {
                execution.perform(instruction);
            } else if (target.site().endsWith("!")) {
                Sabotage.swallowFault(execution, instruction);
            } else {
                Sabotage.spoilEffect(execution, opcode, instruction);
            }
        });
    }

    // In a loop one instruction can meet several types and go both ways, and those are told apart here.
    private static String site(Execution execution, List<Value> operands) {
        ProcessImage image = execution.image();
        String met = operands.stream()
                .limit(2)
                .map(operand ->
                        operand instanceof Value.Bool bool ? String.valueOf(bool.value()) : Cells.typeOf(operand))
                .collect(joining(" "));
        return execution.nesting() + " " + image.ref() + " " + image.code().size() + " "
                + (1_000_000 + execution.index()) + " " + met;
    }

    private static Implementation traced(ReferenceOptions options, Tracer tracer) {
        return () -> new AdapterSession<>(Reference.of(options, tracer));
    }
}
