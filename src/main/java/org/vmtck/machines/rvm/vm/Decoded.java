package org.vmtck.machines.rvm.vm;

import java.util.List;
import org.vmtck.machines.rvm.api.Value;

/** An instruction in its frame, with its operands by the document's names. */
record Decoded(Instruction instruction, Frame frame, Meter meter) {
    int operand(String name) {
        return instruction.operand(instruction.opcode().operands().indexOf(name));
    }

    /** Only the last operand can be left out. */
    int operand(String name, int otherwise) {
        return instruction.operands().size() == instruction.opcode().operands().size() ? operand(name) : otherwise;
    }

    <E> E constant(String name, E[] constants) {
        return constants[operand(name)];
    }

    Value read(String name) {
        return frame.get(operand(name));
    }

    <T extends Value> T read(String name, Class<T> kind) {
        if (!kind.isInstance(read(name))) {
            throw Faults.registerLacks(kind, operand(name));
        }
        return kind.cast(read(name));
    }

    /** Reads a value that will be searched or compared, which the meter counts. */
    Value examine(String name) {
        return meter.read(read(name));
    }

    void write(String name, Value value) {
        frame.set(operand(name), value);
    }

    /** Writes a new value, which the meter counts. */
    void build(String name, Value value) {
        write(name, meter.built(value));
    }

    <T> T params(List<T> table, FaultClass otherwise) {
        return Faults.row(table, operand("params_index"), otherwise);
    }
}
