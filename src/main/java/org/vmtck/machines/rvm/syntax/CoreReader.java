package org.vmtck.machines.rvm.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.Program.BuiltinInfo;
import org.vmtck.machines.rvm.vm.Change;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Instruction;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RuleInfo;

/** Reads the core of the envelope. It checks no index: a bad one faults when it is used. */
final class CoreReader {
    private CoreReader() {}

    /** The shell holds what the four sections gave. */
    static Image read(BinaryIn in, Program shell, Dialect dialect) {
        List<Instruction> instructions = in.list(each -> instruction(in, dialect));
        Data.Fields tables = Data.Fields.NONE;
        for (Table table : Table.values()) {
            tables = tables.with(
                    table.key(), new Data.Items(in.list(each -> operands(in, table.opcode(), table.fields()))));
        }
        List<BuiltinInfo> builtins = in.list(each -> new BuiltinInfo(in.text(), in.u16()));
        List<List<String>> paramNames = new ArrayList<>();
        List<RuleInfo> rules = in.list(each -> rule(in, paramNames, dialect.has(Change.RULE_FLAGS)));
        List<List<Long>> spans = in.list(CoreReader::span);
        int mainEntryPoint = in.u32();
        int maxRuleWindowSize = in.u8();
        int dispatchWindowSize = in.u8();
        boolean isLonger = dialect.has(Change.CONTEXT_AND_METADATA);
        Program.Metadata metadata = new Program.Metadata(
                in.text(),
                in.text(),
                in.text(),
                in.u8(),
                isLonger ? in.text() : "",
                isLonger ? BinaryAnnotations.read(in) : Map.of());
        Diagnostics diagnostics =
                new Diagnostics(paramNames, spans, maxRuleWindowSize, metadata, in.flag(), isLonger && in.flag());
        in.flag(); // needs_recompilation, which is the loader's to say
        Program program = new Program(
                instructions,
                shell.literals(),
                Table.ALL.read(tables),
                builtins,
                rules,
                shell.ruleTree(),
                shell.entryPoints(),
                shell.sources(),
                mainEntryPoint,
                dispatchWindowSize,
                shell.regoV0(),
                isLonger ? metadata : Program.Metadata.NONE);
        return new Image(program, diagnostics, true);
    }

    private static Instruction instruction(BinaryIn in, Dialect dialect) {
        Opcode opcode = in.tag(dialect.opcodes());
        return Instructions.read(Data.field(Words.camel(opcode), operands(in, opcode, opcode.operands())));
    }

    private static Data operands(BinaryIn in, Opcode opcode, List<String> names) {
        Map<String, Data> operands = new LinkedHashMap<>();
        for (String name : names) {
            if (Operand.of(opcode, name) != Operand.OPTIONAL_REGISTER || in.flag()) {
                operands.put(name, operand(in, opcode, name));
            }
        }
        return new Data.Fields(operands);
    }

    private static Data operand(BinaryIn in, Opcode opcode, String name) {
        return switch (Operand.of(opcode, name)) {
            case REGISTER, OPTIONAL_REGISTER -> register(in);
            case FLAG -> new Data.Bool(in.flag());
            case LITERAL, TARGET, RULE, BUILTIN, PARAMS -> index(in);
            case MODE -> new Data.Text(in.tag(Operand.modes(opcode)));
            case REGISTERS -> new Data.Items(name.equals("args") ? arguments(in) : in.list(CoreReader::register));
            case LITERAL_KEY_FIELDS -> new Data.Items(in.list(each -> Data.items(index(in), register(in))));
            case FIELDS -> new Data.Items(in.list(each -> Data.items(register(in), register(in))));
            case PATH ->
                new Data.Items(in.list(each ->
                        in.flag() ? Data.field("register", register(in)) : Data.field("literal_idx", index(in))));
        };
    }

    private static List<Data> arguments(BinaryIn in) {
        int count = Math.min(in.u8(), Operand.MOST_ARGUMENTS);
        return Stream.generate(() -> register(in))
                .limit(Operand.MOST_ARGUMENTS)
                .toList()
                .subList(0, count);
    }

    private static Data register(BinaryIn in) {
        return new Data.Int(in.u8());
    }

    private static Data index(BinaryIn in) {
        return new Data.Int(in.u16());
    }

    private static RuleInfo rule(BinaryIn in, List<List<String>> paramNames, boolean hasFlags) {
        return new RuleInfo(
                in.text(),
                in.tag(List.of(org.vmtck.machines.rvm.api.RuleInfo.Type.values())),
                in.list(each -> in.list(BinaryIn::u32)),
                in.option(() -> numParams(in, paramNames)),
                in.option(in::u16),
                in.u8(),
                in.u8(),
                in.list(each -> in.option(in::u32)),
                hasFlags ? in.list(each -> in.list(BinaryIn::flag)) : List.of(),
                hasFlags && in.flag());
    }

    private static int numParams(BinaryIn in, List<List<String>> paramNames) {
        paramNames.add(in.list(BinaryIn::text));
        return in.u32();
    }

    private static List<Long> span(BinaryIn in) {
        return in.flag() ? List.of(in.number(), in.number(), in.number(), in.number()) : List.of();
    }
}
