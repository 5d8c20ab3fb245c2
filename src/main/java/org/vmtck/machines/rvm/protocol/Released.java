package org.vmtck.machines.rvm.protocol;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vmtck.machines.rvm.vm.Fault;
import org.vmtck.machines.rvm.vm.FaultClass;
import org.vmtck.machines.rvm.vm.Instruction;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RuleInfo;

/**
 * Between the reference's types, which serve every edition, and those of the api, which are the first edition's. A
 * constant or a component more in those would stop a vendor's exhaustive switch or pattern from compiling.
 */
final class Released {
    private Released() {}

    static org.vmtck.machines.rvm.api.Program of(Program it) {
        return new org.vmtck.machines.rvm.api.Program(
                each(
                        it.instructions(),
                        own -> new org.vmtck.machines.rvm.api.Instruction(
                                org.vmtck.machines.rvm.api.Opcode.valueOf(
                                        own.opcode().name()),
                                own.operands())),
                it.literals(),
                it.instructionData(),
                it.builtins(),
                each(
                        it.rules(),
                        own -> new org.vmtck.machines.rvm.api.RuleInfo(
                                own.name(),
                                own.type(),
                                own.definitions(),
                                own.numParams(),
                                own.defaultLiteralIndex(),
                                own.resultReg(),
                                own.numRegisters(),
                                own.destructuringBlocks())),
                it.ruleTree(),
                it.entryPoints(),
                it.sources(),
                it.mainEntryPoint(),
                it.dispatchWindowSize(),
                it.regoV0());
    }

    static Program from(org.vmtck.machines.rvm.api.Program it) {
        return new Program(
                each(
                        it.instructions(),
                        given -> new Instruction(Opcode.valueOf(given.opcode().name()), given.operands())),
                it.literals(),
                it.instructionData(),
                it.builtins(),
                each(
                        it.rules(),
                        given -> new RuleInfo(
                                given.name(),
                                given.type(),
                                given.definitions(),
                                given.numParams(),
                                given.defaultLiteralIndex(),
                                given.resultReg(),
                                given.numRegisters(),
                                given.destructuringBlocks(),
                                List.of(),
                                false)),
                it.ruleTree(),
                it.entryPoints(),
                it.sources(),
                it.mainEntryPoint(),
                it.dispatchWindowSize(),
                it.regoV0(),
                Program.Metadata.NONE);
    }

    static Program.Loaded from(org.vmtck.machines.rvm.api.Program.Loaded it) {
        return new Program.Loaded(from(it.program()), it.isComplete());
    }

    /** A vendor's fault comes out as the reference's would. */
    static <T> T call(Supplier<T> command) {
        try {
            return command.get();
        } catch (org.vmtck.machines.rvm.api.Fault fault) {
            throw new Fault(
                    fault.faultClass()
                            .map(given -> FaultClass.valueOf(given.name()))
                            .orElse(null),
                    fault.getMessage());
        }
    }

    private static <A, B> List<B> each(List<A> members, Function<A, B> change) {
        return members.stream().map(change).toList();
    }
}
