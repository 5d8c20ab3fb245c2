package org.vmtck.machines.rvm.vm;

import java.util.List;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Instruction.LogicalBlockMode;
import org.vmtck.machines.rvm.vm.Instruction.PolicyOp;

/** The instructions for Azure Policy, and what that language makes of a loop. */
public final class Azure {
    private static final String LANGUAGE = "azure_policy";

    private Azure() {}

    public static boolean isTheLanguageOf(Program program) {
        return program.metadata().language().equals(LANGUAGE);
    }

    static void condition(Decoded it) {
        PolicyOp op = it.constant("op", PolicyOp.values());
        Value left = it.read("left");
        Value right = op == PolicyOp.NOT ? left : it.read("right");
        it.meter().search(left, right);
        it.write("dest", AzureOperators.apply(op, left, right));
    }

    /** AllOfNext is decided by a check that is not true, and AnyOfNext by one that is. */
    static void next(Decoded it, boolean decisive) {
        if (Logic.isTrue(it.read("check")) == decisive) {
            it.write("result", new Value.Bool(decisive));
            it.frame().skipTo(it.operand("end_pc") + 1);
        }
    }

    static void endBlock(Decoded it) {
        if (it.constant("mode", LogicalBlockMode.values()) == LogicalBlockMode.ALL_OF) {
            it.write("result", new Value.Bool(true));
        }
    }

    /** What a loop goes over in place of its collection (LOOP_START.8). */
    static Value iterated(Value collection, InstructionData.LoopMode mode) {
        if (collection instanceof Value.Array || collection instanceof Value.Set) {
            return collection;
        }
        return new Value.Array(mode == InstructionData.LoopMode.EVERY ? List.of(Value.NULL) : List.of());
    }
}
