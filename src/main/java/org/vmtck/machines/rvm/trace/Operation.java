package org.vmtck.machines.rvm.trace;

import java.util.ArrayList;
import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rvm.syntax.Instructions;
import org.vmtck.machines.rvm.syntax.Operand;
import org.vmtck.machines.rvm.syntax.Table;
import org.vmtck.machines.rvm.vm.Instruction;
import org.vmtck.machines.rvm.vm.Opcode;

/**
 * An instruction together with its row of parameters.
 *
 * @param fields its operands by name, or those of its row; none if there is no such row
 * @param reads the registers that it reads
 * @param writes those that it writes, its result first
 * @param literals the indexes of those that it uses
 */
record Operation(
        int pc,
        Instruction instruction,
        Data.Fields fields,
        List<Integer> reads,
        List<Integer> writes,
        List<Integer> literals) {
    private static final List<String> RESULTS = List.of("dest", "result_reg", "result");
    private static final List<String> CHANGED = List.of("arr", "set", "obj");

    static Operation of(int pc, Instruction it, Data.Fields tables) {
        Data.Fields fields = Table.resolve(Instructions.write(it), tables).orElse(Data.Fields.NONE);
        Operation operation = new Operation(pc, it, fields, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        fields.map().forEach(operation::sort);
        if (it.opcode() == Opcode.HALT) {
            operation.reads.add(0);
        } else if (it.opcode() == Opcode.COALESCE_UNDEFINED_TO_NULL) {
            operation.writes.addAll(operation.reads);
        } else if (operation.mode().equals("Not") && it.opcode() == Opcode.POLICY_CONDITION) {
            operation.reads.remove(1);
        }
        return operation;
    }

    Opcode opcode() {
        return instruction.opcode();
    }

    int number(String name) {
        return fields.number(name);
    }

    /** Its mode or op, or else empty. The two older assertions have the mode that they are of Guard. */
    String mode() {
        return switch (opcode()) {
            case ASSERT_CONDITION -> "Condition";
            case ASSERT_NOT_UNDEFINED -> "NotUndefined";
            default -> fields.text("mode", fields.text("op", ""));
        };
    }

    boolean isLoop() {
        return opcode() == Opcode.LOOP_START;
    }

    /** Whether it opens a comprehension that leaves the iterating to loops inside it. */
    boolean onlyCollects() {
        return fields.has("collection_reg") && number("collection_reg") == number("result_reg");
    }

    /** Where a loop or a comprehension ends. */
    int end() {
        return number(isLoop() ? "loop_end" : "comprehension_end");
    }

    private void sort(String name, Data operand) {
        switch (Operand.of(opcode(), name)) {
            case REGISTER, OPTIONAL_REGISTER -> {
                boolean isBound = fields.has("mode") && (name.equals("key_reg") || name.equals("value_reg"));
                if (RESULTS.contains(name) || CHANGED.contains(name)) {
                    writes.add(0, number(name));
                }
                if (!RESULTS.contains(name) && !onlyCollects()) {
                    (isBound ? writes : reads).add(number(name));
                }
            }
            case LITERAL -> literals.add(number(name));
            case REGISTERS -> reads.addAll(Operand.INDEX.list().read(operand));
            case LITERAL_KEY_FIELDS, FIELDS ->
                Operand.INDEX.list().list().read(operand).forEach(pair -> {
                    (name.equals("fields") ? reads : literals).add(pair.get(0));
                    reads.add(pair.get(1));
                });
            case PATH ->
                fields.records(
                        name,
                        each -> each.has("register")
                                ? reads.add(each.number("register"))
                                : literals.add(each.number("literal_idx")));
            case FLAG, TARGET, RULE, BUILTIN, PARAMS, MODE -> {}
        }
    }
}
