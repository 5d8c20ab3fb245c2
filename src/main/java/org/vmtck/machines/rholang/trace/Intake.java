package org.vmtck.machines.rholang.trace;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.syntax.Disassembler;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.spec.Trace;

/** What the host hands to the VM. A VM may check code before it runs any, so that counts whether or not it is reached. */
final class Intake {
    private final Trace trace;
    private final OpenValues values;
    private final Set<Value> given = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean heldAnInvalidByte;

    Intake(Trace trace, OpenValues values) {
        this.trace = trace;
        this.values = values;
    }

    void admit(ProcessImage image) {
        admit(Parts.of(image));
        check(image);
    }

    void admit(List<Value> admitted) {
        Facts facts = new Facts().and("given");
        Parts.all(admitted).forEach(part -> {
            given.add(part);
            facts.andIf(Parts.isNumeric(part), "numeric")
                    .andIf(part instanceof Value.Int number && number.value() != (int) number.value(), "wide")
                    .andIf(part instanceof Value.Str str && isUnusual(str.value()), "unusual")
                    .andIf(part instanceof Value.Name name && isUnusual(name.value()), "unusual");
            if (part instanceof Value.Map map) {
                values.checkKeys(map);
            } else if (part instanceof Value.Par par) {
                par.processes().forEach(this::check);
            }
        });
        facts.tell(trace);
    }

    boolean gave(Value value) {
        return given.contains(value);
    }

    boolean heldAnInvalidByte() {
        return heldAnInvalidByte;
    }

    private void check(ProcessImage image) {
        trace.decidesIf(!image.strings().stream().allMatch(Value.Str.class::isInstance), "PUSH_STR.3");
        for (Instruction instruction : image.code()) {
            Opcode.of(instruction)
                    .ifPresentOrElse(opcode -> check(opcode, instruction, image), () -> heldAnInvalidByte = true);
        }
    }

    private void check(Opcode opcode, Instruction instruction, ProcessImage image) {
        int op16 = instruction.op16();
        trace.decidesIf(instruction.flags() != 0, "ENCODING.4");
        switch (opcode) {
            case JUMP, BRANCH_TRUE, BRANCH_FALSE, BRANCH_SUCCESS ->
                trace.decidesIf(op16 > image.code().size(), "JUMP.3");
            case PUSH_BOOL -> {
                trace.decidesIf(instruction.op1() > 1, "PUSH_BOOL.2");
                trace.decidesIf(instruction.op2() != 0, "ENCODING.5");
            }
            case PUSH_STR -> trace.decidesIf(op16 >= image.strings().size(), "PUSH_STR.2");
            case ALLOC_LOCAL -> trace.decidesIf(op16 != 0, "ALLOC_LOCAL.2");
            default -> trace.decidesIf(op16 != 0 && !Disassembler.usesOperand(opcode), "ENCODING.5");
        }
    }

    private static boolean isUnusual(String text) {
        return text.chars().anyMatch(c -> c < ' ' || c > '~');
    }
}
