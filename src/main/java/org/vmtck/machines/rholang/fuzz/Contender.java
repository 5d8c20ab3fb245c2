package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.List;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.syntax.Assembler;
import org.vmtck.machines.rholang.vm.Opcode;

/**
 * A process that makes some passes over a body of RSpace operations. Its result is the List of all that it was answered.
 * It keeps nothing on the stack across a branch, since a branch may leave its condition there (BRANCH_TRUE.4).
 *
 * @param firstValue the operation at index i of all its passes tells this plus i
 * @param patience how often it looks for a second process before it starts alone
 */
record Contender(String ref, List<Op> body, int passes, long firstValue, int patience) {
    /** The body of a process that divides by zero. It tells nothing, since a fault may undo that (EXECUTION.5). */
    static final List<Op> FAULT = List.of();

    private static final int KIND = 3;
    private static final int ANSWERS = 0;
    private static final int NEXT_VALUE = 1;
    private static final int PASSES_LEFT = 2;
    private static final int FIRST_CHANNEL = 5;

    /** A fast VM ends a process before the next thread has started, so one leaves a token and waits for its taker. */
    private static final List<Instruction> MEETING = Assembler.assemble("""
                    LOAD_LOCAL 4
                    ASK 3
                    PUSH_NIL
                    CMP_EQ
                    BRANCH_FALSE met
                    LOAD_LOCAL 4
                    PUSH_INT 0
                    TELL 3
                    POP
                    wait: LOAD_LOCAL 3
                    PUSH_INT 1
                    SUB
                    STORE_LOCAL 3
                    LOAD_LOCAL 3
                    PUSH_INT 0
                    CMP_GT
                    LOAD_LOCAL 4
                    PEEK 3
                    PUSH_NIL
                    CMP_NEQ
                    AND
                    BRANCH_TRUE wait
                    met: NOP
                    """, 0).code();

    enum Verb {
        TELL,
        ASK,
        PEEK
    }

    record Op(Verb verb, int channel) {}

    static String nameOf(int channel) {
        return "@" + KIND + ":c" + channel;
    }

    boolean faults() {
        return body.isEmpty();
    }

    int answers() {
        return passes * (int) body.stream().filter(op -> op.verb() != Verb.TELL).count();
    }

    ProcessImage image() {
        List<Value> locals = new ArrayList<>(List.of(
                new Value.List(List.of()),
                new Value.Int(firstValue),
                new Value.Int(passes),
                new Value.Int(patience),
                new Value.Name("@" + KIND + ":meeting")));
        int channels = body.stream().mapToInt(Op::channel).max().orElse(-1) + 1;
        for (int channel = 0; channel < channels; channel++) {
            locals.add(new Value.Name(nameOf(channel)));
        }
        List<Instruction> code =
                faults() ? List.of(Opcode.PUSH_INT.with(1), Opcode.PUSH_INT.with(0), Opcode.DIV.with(0)) : code();
        return new ProcessImage(ref, code, List.of(), List.of(), locals, List.of(), ProcessState.READY);
    }

    private List<Instruction> code() {
        List<Instruction> code = new ArrayList<>(patience > 0 ? MEETING : List.of());
        int again = code.size();
        code.add(Opcode.LOAD_LOCAL.with(ANSWERS));
        for (int i = 0; i < body.size(); i++) {
            code.add(Opcode.LOAD_LOCAL.with(FIRST_CHANNEL + body.get(i).channel()));
            code.addAll(
                    switch (body.get(i).verb()) {
                        case TELL -> tell(i);
                        case ASK -> List.of(Opcode.ASK.with(KIND));
                        case PEEK -> List.of(Opcode.PEEK.with(KIND));
                    });
        }
        code.addAll(List.of(
                Opcode.CREATE_LIST.with(answers() / passes), Opcode.CONCAT.with(0), Opcode.STORE_LOCAL.with(ANSWERS)));
        code.addAll(add(NEXT_VALUE, body.size()));
        code.addAll(add(PASSES_LEFT, -1));
        code.addAll(List.of(Opcode.LOAD_LOCAL.with(PASSES_LEFT), Opcode.PUSH_INT.with(0), Opcode.CMP_GT.with(0)));
        code.addAll(List.of(Opcode.BRANCH_TRUE.with(again), Opcode.LOAD_LOCAL.with(ANSWERS)));
        return code;
    }

    private static List<Instruction> tell(int index) {
        return List.of(
                Opcode.LOAD_LOCAL.with(NEXT_VALUE),
                Opcode.PUSH_INT.with(index),
                Opcode.ADD.with(0),
                Opcode.TELL.with(KIND),
                Opcode.POP.with(0));
    }

    private static List<Instruction> add(int local, int amount) {
        return List.of(
                Opcode.LOAD_LOCAL.with(local),
                Opcode.PUSH_INT.with(amount),
                Opcode.ADD.with(0),
                Opcode.STORE_LOCAL.with(local));
    }
}
