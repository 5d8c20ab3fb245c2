package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.protocol.Features;
import org.vmtck.machines.rholang.syntax.Disassembler;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.tools.fuzz.Dice;

/** A program as it is being written, with its pools. */
final class Emitter {
    private static final int PAST_A_BYTE = 256;

    private final Dice dice;
    private final List<Instruction> code = new ArrayList<>();
    private final List<Value> strings = new ArrayList<>();
    private final List<Value> constants = new ArrayList<>();
    private final List<Value> locals = new ArrayList<>();
    private final List<Instruction> loads = new ArrayList<>();
    private final Set<Integer> variables = new HashSet<>();

    Emitter(Dice dice) {
        this.dice = dice;
        if (dice.percent(2)) {
            List<Value> pool =
                    dice.of(dice.mayUse(Features.NUMERICS) ? List.of(constants, locals) : List.of(strings, locals));
            pool.addAll(Collections.nCopies(PAST_A_BYTE, new Value.Str("pad")));
        }
    }

    /** Answers the instruction's index. Now and then a bold case fills the bytes that mean nothing. */
    int emit(Opcode opcode, int op16) {
        Instruction plain = opcode.with(op16);
        boolean isNoisy = dice.boldly(1);
        int op2 = isNoisy && !Disassembler.usesOperand(opcode) ? dice.between(0, 2) : plain.op2();
        return emit(isNoisy ? new Instruction(plain.opcode(), dice.of(List.of(0, 1, 255)), plain.op1(), op2) : plain);
    }

    int emit(Opcode opcode) {
        return emit(opcode, 0);
    }

    int emit(Instruction instruction) {
        code.add(instruction);
        return code.size() - 1;
    }

    int next() {
        return code.size();
    }

    /** Points an earlier jump at the next instruction. */
    void land(int jump) {
        code.set(jump, Opcode.of(code.get(jump)).orElseThrow().with(next()));
    }

    /** Pushes the value in any way that can. A value that is pushed again comes from the same slot. */
    void push(Value value) {
        if (dice.mayUse(Features.NUMERICS) && dice.percent(15)) {
            load(Opcode.PUSH_CONST, slot(constants, value));
        } else if (dice.percent(25)) {
            load(Opcode.LOAD_LOCAL, local(value));
        } else if (value instanceof Value.Int number && number.value() == (short) number.value()) {
            emit(Opcode.PUSH_INT, (int) number.value());
        } else if (value instanceof Value.Bool bool) {
            emit(Opcode.PUSH_BOOL, !bool.value() ? 0 : dice.boldly(10) ? dice.of(List.of(2, 128, 255, 256)) : 1);
        } else if (value instanceof Value.Str) {
            load(Opcode.PUSH_STR, slot(strings, value));
        } else if (value instanceof Value.Nil) {
            emit(Opcode.PUSH_NIL);
        } else {
            load(Opcode.LOAD_LOCAL, local(value));
        }
    }

    /** A local of its own, which the program may change. */
    int variable(Value initial) {
        variables.add(locals.size());
        locals.add(initial);
        loads.add(Opcode.LOAD_LOCAL.with(locals.size() - 1));
        return locals.size() - 1;
    }

    /** Pushes a few of the pool members and locals once more, to see that they are as they should be. */
    int readBack() {
        List<Instruction> again = loads.stream()
                .distinct()
                .filter(unused -> dice.percent(70))
                .limit(4)
                .toList();
        again.forEach(this::emit);
        return again.size();
    }

    /** The first index past the opcode's pool as it stands. */
    int endOfPool(Opcode opcode) {
        return (opcode == Opcode.PUSH_STR ? strings : opcode == Opcode.PUSH_CONST ? constants : locals).size();
    }

    int pooled(Opcode opcode, Value value) {
        return slot(opcode == Opcode.PUSH_STR ? strings : constants, value);
    }

    ProcessImage image(String ref, List<String> parameters, ProcessState state) {
        return new ProcessImage(ref, code, strings, constants, locals, parameters, state);
    }

    private void load(Opcode opcode, int index) {
        loads.add(opcode.with(index));
        emit(opcode, index);
    }

    private int local(Value value) {
        int index = slot(locals, value);
        if (variables.contains(index)) {
            locals.add(value);
            return locals.size() - 1;
        }
        return index;
    }

    private static int slot(List<Value> pool, Value value) {
        if (!pool.contains(value)) {
            pool.add(value);
        }
        return pool.lastIndexOf(value);
    }
}
