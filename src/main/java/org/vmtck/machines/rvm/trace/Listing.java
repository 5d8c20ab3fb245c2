package org.vmtck.machines.rvm.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rvm.syntax.Table;
import org.vmtck.machines.rvm.vm.Execution;
import org.vmtck.machines.rvm.vm.Frame;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RegoVm;

/** The program that is running, with each instruction looked up in its tables just once. */
final class Listing {
    private final Map<Integer, Operation> operations = new HashMap<>();
    private Program program = RegoVm.NO_PROGRAM;
    private Data.Fields tables = Data.Fields.NONE;

    /** Of the instruction that is about to run. */
    @SuppressWarnings("ReferenceEquality") // comparing whole programs at every instruction would be slow
    Observation observe(Execution execution) {
        if (program != execution.program()) {
            program = execution.program();
            tables = (Data.Fields) Table.ALL.write(program.instructionData());
            operations.clear();
        }
        Frame frame = execution.frame();
        Operation it = at(frame.at());
        List<Integer> inspected = Cells.inspected(it.opcode()).stream()
                .filter(name -> it.fields().has(name) && !it.onlyCollects())
                .map(it::number)
                .toList();
        boolean areThere = inspected.stream().allMatch(register -> register < frame.size());
        return new Observation(
                execution,
                it,
                frame,
                frame.registers(),
                areThere ? inspected.stream().map(frame::get).toList() : List.of(),
                frame.openers()
                        .limit(Observation.NESTING_SEEN)
                        .mapToObj(this::at)
                        .toList());
    }

    private Operation at(int pc) {
        return operations.computeIfAbsent(
                pc, unused -> Operation.of(pc, program.instructions().get(pc), tables));
    }
}
