package org.vmtck.machines.rvm.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Instruction;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Opcode;
import org.vmtck.machines.rvm.api.Program;
import org.vmtck.machines.rvm.api.RuleInfo;

/** Reads the core of the envelope. It checks no index: a bad one faults when it is used. */
final class CoreReader {
    private CoreReader() {}

    /** The shell holds what the four sections gave. */
    static Image read(BinaryIn in, Program shell) {
        List<Instruction> instructions = in.list(CoreReader::instruction);
        InstructionData data = new InstructionData(
                in.list(each -> new InstructionData.Loop(
                        in.tag(InstructionData.LoopMode.values()),
                        in.u8(),
                        in.u8(),
                        in.u8(),
                        in.u8(),
                        in.u16(),
                        in.u16())),
                in.list(CoreReader::call),
                in.list(CoreReader::call),
                in.list(CoreReader::objectCreate),
                in.list(CoreReader::elements),
                in.list(CoreReader::elements),
                in.list(each -> new InstructionData.Lookup(in.u8(), in.list(CoreReader::component))),
                in.list(each -> new InstructionData.ChainedIndex(in.u8(), in.u8(), in.list(CoreReader::component))),
                in.list(each -> new InstructionData.Comprehension(
                        in.tag(InstructionData.ComprehensionMode.values()),
                        in.u8(),
                        in.u8(),
                        in.u8(),
                        in.u8(),
                        in.u16(),
                        in.u16())));
        List<Program.BuiltinInfo> builtins = in.list(each -> new Program.BuiltinInfo(in.text(), in.u16()));
        List<List<String>> paramNames = new ArrayList<>();
        List<RuleInfo> rules = in.list(each -> rule(in, paramNames));
        List<List<Long>> spans = in.list(CoreReader::span);
        int mainEntryPoint = in.u32();
        int maxRuleWindowSize = in.u8();
        int dispatchWindowSize = in.u8();
        Diagnostics.Metadata metadata = new Diagnostics.Metadata(in.text(), in.text(), in.text(), in.u8());
        Diagnostics diagnostics = new Diagnostics(paramNames, spans, maxRuleWindowSize, metadata, in.flag());
        in.flag(); // needs_recompilation, which is the loader's to say
        Program program = new Program(
                instructions,
                shell.literals(),
                data,
                builtins,
                rules,
                shell.ruleTree(),
                shell.entryPoints(),
                shell.sources(),
                mainEntryPoint,
                dispatchWindowSize,
                shell.regoV0());
        return new Image(program, diagnostics, true);
    }

    private static Instruction instruction(BinaryIn in) {
        Opcode opcode = in.tag(Opcode.values());
        List<Integer> operands = new ArrayList<>();
        for (String name : opcode.operands()) {
            switch (Operand.of(opcode, name)) {
                case REGISTER -> operands.add(in.u8());
                case FLAG -> operands.add(in.flag() ? 1 : 0);
                case OPTIONAL_REGISTER -> in.option(in::u8).ifPresent(operands::add);
                default -> operands.add(in.u16());
            }
        }
        return new Instruction(opcode, operands);
    }

    private static InstructionData.Call call(BinaryIn in) {
        int dest = in.u8();
        int index = in.u16();
        int count = in.u8();
        List<Integer> slots =
                Stream.generate(in::u8).limit(CoreWriter.ARGUMENT_SLOTS).toList();
        return new InstructionData.Call(dest, index, slots.subList(0, Math.min(count, slots.size())));
    }

    private static InstructionData.ObjectCreate objectCreate(BinaryIn in) {
        return new InstructionData.ObjectCreate(
                in.u8(),
                in.u16(),
                in.list(each -> new InstructionData.Field(in.u16(), in.u8())),
                in.list(each -> new InstructionData.Field(in.u8(), in.u8())));
    }

    private static InstructionData.Elements elements(BinaryIn in) {
        return new InstructionData.Elements(in.u8(), in.list(BinaryIn::u8));
    }

    private static InstructionData.Component component(BinaryIn in) {
        return in.flag()
                ? new InstructionData.Component(true, in.u8())
                : new InstructionData.Component(false, in.u16());
    }

    private static RuleInfo rule(BinaryIn in, List<List<String>> paramNames) {
        return new RuleInfo(
                in.text(),
                in.tag(RuleInfo.Type.values()),
                in.list(each -> in.list(BinaryIn::u32)),
                in.option(() -> numParams(in, paramNames)),
                in.option(in::u16),
                in.u8(),
                in.u8(),
                in.list(each -> in.option(in::u32)));
    }

    private static int numParams(BinaryIn in, List<List<String>> paramNames) {
        paramNames.add(in.list(BinaryIn::text));
        return in.u32();
    }

    private static List<Long> span(BinaryIn in) {
        return in.flag() ? List.of(in.number(), in.number(), in.number(), in.number()) : List.of();
    }
}
