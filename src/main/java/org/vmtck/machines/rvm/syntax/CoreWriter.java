package org.vmtck.machines.rvm.syntax;

import java.util.Iterator;
import java.util.List;
import org.vmtck.machines.rvm.api.Instruction;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Program;
import org.vmtck.machines.rvm.api.RuleInfo;

/** Writes the core of the envelope. */
final class CoreWriter {
    static final int ARGUMENT_SLOTS = 8;

    private final BinaryOut out;
    private final Diagnostics diagnostics;
    private final Iterator<List<String>> paramNames;

    CoreWriter(BinaryOut out, Diagnostics diagnostics) {
        this.out = out;
        this.diagnostics = diagnostics;
        this.paramNames = diagnostics.paramNames().iterator();
    }

    void write(Program program) {
        InstructionData data = program.instructionData();
        out.list(program.instructions(), this::instruction)
                .list(
                        data.loops(),
                        loop -> out.tag(loop.mode())
                                .u8(loop.collection())
                                .u8(loop.keyReg())
                                .u8(loop.valueReg())
                                .u8(loop.resultReg())
                                .number(loop.bodyStart())
                                .number(loop.loopEnd()))
                .list(data.builtinCalls(), this::call)
                .list(data.functionCalls(), this::call)
                .list(data.objectCreates(), this::objectCreate)
                .list(data.arrayCreates(), array -> out.u8(array.dest()).list(array.elements(), out::u8))
                .list(data.setCreates(), set -> out.u8(set.dest()).list(set.elements(), out::u8))
                .list(data.lookups(), lookup -> out.u8(lookup.dest()).list(lookup.path(), this::component))
                .list(
                        data.chainedIndexes(),
                        chain -> out.u8(chain.dest()).u8(chain.root()).list(chain.path(), this::component))
                .list(data.comprehensions(), this::comprehension)
                .list(program.builtins(), builtin -> out.text(builtin.name()).number(builtin.numArgs()))
                .list(program.rules(), this::rule)
                .list(diagnostics.spans(), this::span);
        out.number(program.mainEntryPoint()).u8(diagnostics.maxRuleWindowSize()).u8(program.dispatchWindowSize());
        Diagnostics.Metadata metadata = diagnostics.metadata();
        out.text(metadata.compilerVersion()).text(metadata.compiledAt()).text(metadata.sourceInfo());
        out.u8(metadata.optimizationLevel())
                .flag(diagnostics.needsRecursionCheck())
                .flag(false);
    }

    private void span(List<Long> span) {
        out.flag(!span.isEmpty());
        span.forEach(out::number);
    }

    private void instruction(Instruction instruction) {
        out.tag(instruction.opcode());
        List<String> names = instruction.opcode().operands();
        for (int i = 0; i < names.size(); i++) {
            switch (Operand.of(instruction.opcode(), names.get(i))) {
                case REGISTER, FLAG -> out.u8(instruction.operand(i));
                case OPTIONAL_REGISTER ->
                    out.option(
                            instruction.operands().stream()
                                    .skip(i)
                                    .mapToInt(register -> register)
                                    .findAny(),
                            out::u8);
                default -> out.number(instruction.operand(i));
            }
        }
    }

    private void call(InstructionData.Call call) {
        out.u8(call.dest()).number(call.index()).u8(call.args().size());
        call.args().forEach(out::u8);
        out.raw(new byte[ARGUMENT_SLOTS - call.args().size()]);
    }

    private void objectCreate(InstructionData.ObjectCreate object) {
        out.u8(object.dest())
                .number(object.templateIndex())
                .list(
                        object.literalKeyFields(),
                        field -> out.number(field.key()).u8(field.value()))
                .list(object.fields(), field -> out.u8(field.key()).u8(field.value()));
    }

    private void component(InstructionData.Component component) {
        if (component.isRegister()) {
            out.flag(true).u8(component.index());
        } else {
            out.flag(false).number(component.index());
        }
    }

    private void comprehension(InstructionData.Comprehension it) {
        out.tag(it.mode())
                .u8(it.collectionReg())
                .u8(it.resultReg())
                .u8(it.keyReg())
                .u8(it.valueReg())
                .number(it.bodyStart())
                .number(it.comprehensionEnd());
    }

    private void rule(RuleInfo rule) {
        out.text(rule.name())
                .tag(rule.type())
                .list(rule.definitions(), bodies -> out.list(bodies, pc -> out.number(pc)))
                .option(
                        rule.numParams(),
                        count -> out.list(paramNames.next(), out::text).number(count))
                .option(rule.defaultLiteralIndex(), out::number)
                .u8(rule.resultReg())
                .u8(rule.numRegisters())
                .list(rule.destructuringBlocks(), block -> out.option(block, out::number));
    }
}
