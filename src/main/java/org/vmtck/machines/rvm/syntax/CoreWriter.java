package org.vmtck.machines.rvm.syntax;

import java.util.Iterator;
import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.vm.Change;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Instruction;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RuleInfo;

/** Writes the core of the envelope. */
final class CoreWriter {

    private final BinaryOut out;
    private final Dialect dialect;
    private final Diagnostics diagnostics;
    private final Iterator<List<String>> paramNames;

    CoreWriter(BinaryOut out, Diagnostics diagnostics, Dialect dialect) {
        this.out = out;
        this.dialect = dialect;
        this.diagnostics = diagnostics;
        this.paramNames = diagnostics.paramNames().iterator();
    }

    void write(Program program) {
        out.list(program.instructions(), this::instruction);
        Data.Fields tables = (Data.Fields) Table.ALL.write(program.instructionData());
        for (Table table : Table.values()) {
            out.list(tables.items(table.key()), row -> operands(table.opcode(), table.fields(), (Data.Fields) row));
        }
        out.list(program.builtins(), builtin -> out.text(builtin.name()).number(builtin.numArgs()))
                .list(program.rules(), this::rule)
                .list(diagnostics.spans(), this::span);
        out.number(program.mainEntryPoint()).u8(diagnostics.maxRuleWindowSize()).u8(program.dispatchWindowSize());
        Program.Metadata metadata = diagnostics.metadata();
        out.text(metadata.compilerVersion()).text(metadata.compiledAt()).text(metadata.sourceInfo());
        out.u8(metadata.optimizationLevel());
        if (dialect.has(Change.CONTEXT_AND_METADATA)) {
            BinaryAnnotations.write(metadata.annotations(), out.text(metadata.language()));
            out.flag(diagnostics.needsRecursionCheck()).flag(diagnostics.hasHostAwait());
        } else {
            out.flag(diagnostics.needsRecursionCheck());
        }
        out.flag(false); // needs_recompilation
    }

    private void span(List<Long> span) {
        out.flag(!span.isEmpty());
        span.forEach(out::number);
    }

    private void instruction(Instruction given) {
        Instruction it = Instructions.in(dialect, given)
                .orElseThrow(() -> BinaryIn.invalid("its edition has no " + Words.camel(given.opcode())));
        out.number(dialect.opcodes().indexOf(it.opcode()));
        operands(it.opcode(), it.opcode().operands(), Instructions.operandsOf(Instructions.write(it)));
    }

    private void operands(Opcode opcode, List<String> names, Data.Fields given) {
        for (String name : names) {
            switch (Operand.of(opcode, name)) {
                case REGISTER -> register(given.get(name));
                case OPTIONAL_REGISTER -> {
                    out.flag(given.has(name));
                    given.find(name).ifPresent(this::register);
                }
                case FLAG -> out.flag(given.flag(name));
                case LITERAL, TARGET, RULE, BUILTIN, PARAMS -> out.number(given.number(name));
                case MODE -> out.number(Operand.modes(opcode).indexOf(given.text(name)));
                case REGISTERS -> {
                    out.list(given.items(name), this::register);
                    out.raw(
                            new byte
                                    [name.equals("args")
                                            ? Operand.MOST_ARGUMENTS
                                                    - given.items(name).size()
                                            : 0]);
                }
                case LITERAL_KEY_FIELDS ->
                    out.list(pairs(given, name), pair -> out.number(pair.get(0)).u8(pair.get(1)));
                case FIELDS -> out.list(pairs(given, name), pair -> pair.forEach(out::u8));
                case PATH -> out.list(given.items(name), component -> component((Data.Fields) component));
            }
        }
    }

    private static List<List<Integer>> pairs(Data.Fields given, String name) {
        return Operand.INDEX.list().list().read(given.get(name));
    }

    private void register(Data register) {
        out.u8(Operand.BYTE.read(register));
    }

    private void component(Data.Fields component) {
        out.flag(component.has("register"));
        component.find("register").ifPresentOrElse(this::register, () -> out.number(component.number("literal_idx")));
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
        if (dialect.has(Change.RULE_FLAGS)) {
            out.list(rule.elseBodies(), flags -> out.list(flags, out::flag)).flag(rule.earlyExitOnFirstSuccess());
        }
    }
}
