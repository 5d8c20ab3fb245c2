package org.vmtck.machines.rvm.syntax;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Instruction;
import org.vmtck.machines.rvm.vm.Opcode;

/** An instruction on the wire: its name, over its operands by theirs. */
public final class Instructions {
    private static final Map<String, Opcode> OPCODES =
            Stream.of(Opcode.values()).collect(Collectors.toUnmodifiableMap(Words::camel, opcode -> opcode));

    /** The feature under which the instructions for Azure Policy are sent. */
    public static final String AZURE_POLICY = "azure-policy";

    private static final Set<Opcode> FOR_AZURE = EnumSet.range(Opcode.POLICY_CONDITION, Opcode.LOGICAL_BLOCK_END);

    /** The two assertions of the earlier edition, each with the mode of Guard that it is in the later one. */
    private static final Map<Opcode, String> GUARDS =
            Map.of(Opcode.ASSERT_CONDITION, "Condition", Opcode.ASSERT_NOT_UNDEFINED, "NotUndefined");

    private Instructions() {}

    /** Its shape takes the instructions of the dialect, under their names in any. Its reader takes those of all. */
    public static Codec<Instruction> codec(Dialect dialect) {
        Shape own = new Shape.Choice(
                "an instruction",
                List.of(),
                dialect.opcodes().stream().map(Instructions::tag).toList());
        return new Codec<>(
                new Shape.Converted(
                        own,
                        List.of(),
                        (given, reading) -> Optional.of(
                                given instanceof Data.Fields tagged
                                        ? reading.inPlaceOf(given, respelled(tagged, dialect))
                                        : given)),
                Instructions::write,
                data -> read((Data.Fields) data));
    }

    /** As the dialect has it, if it does. */
    public static Optional<Instruction> in(Dialect dialect, Instruction it) {
        return Optional.of(dialect.has(it.opcode()) ? it : read(respelled(write(it), dialect)))
                .filter(each -> dialect.has(each.opcode()));
    }

    /** It stays as it is unless it is an assertion that the dialect knows by another name. */
    static Data.Fields respelled(Data.Fields given, Dialect dialect) {
        for (Map.Entry<Opcode, String> guard : GUARDS.entrySet()) {
            String name = Words.camel(guard.getKey());
            String operand = guard.getKey().operands().get(0);
            if (dialect.has(Opcode.GUARD)) {
                if (given.map().get(name) instanceof Data.Fields old && old.has(operand)) {
                    return Data.field(
                            "Guard", Data.field("register", old.get(operand)).with("mode", guard.getValue()));
                }
            } else if (given.map().get("Guard") instanceof Data.Fields later
                    && later.has("register")
                    && new Data.Text(guard.getValue()).equals(later.map().get("mode"))) {
                return Data.field(name, Data.field(operand, later.get("register")));
            }
        }
        return given;
    }

    public static Optional<Opcode> opcode(String name) {
        return Optional.ofNullable(OPCODES.get(name));
    }

    public static Opcode opcodeOf(Data.Fields instruction) {
        return opcode(instruction.map().keySet().iterator().next()).orElseThrow();
    }

    static Data.Fields operandsOf(Data.Fields instruction) {
        return (Data.Fields) instruction.map().values().iterator().next();
    }

    public static Data.Fields write(Instruction it) {
        Data.Fields operands = Data.Fields.NONE;
        for (int i = 0; i < it.operands().size(); i++) {
            String name = it.opcode().operands().get(i);
            operands = switch (Operand.of(it.opcode(), name)) {
                case FLAG -> operands.with(name, it.operand(i) != 0);
                case MODE -> operands.with(name, Operand.modes(it.opcode()).get(it.operand(i)));
                default -> operands.with(name, it.operand(i));
            };
        }
        return Data.field(Words.camel(it.opcode()), operands);
    }

    static Instruction read(Data.Fields tagged) {
        Opcode opcode = opcodeOf(tagged);
        return new Instruction(
                opcode,
                operandsOf(tagged).map().values().stream()
                        .map(operand -> number(opcode, operand))
                        .toList());
    }

    private static int number(Opcode opcode, Data operand) {
        if (operand instanceof Data.Text mode) {
            return Operand.modes(opcode).indexOf(mode.value());
        }
        return operand instanceof Data.Bool flag ? (flag.value() ? 1 : 0) : Codec.COUNT.read(operand);
    }

    private static Field tag(Opcode opcode) {
        Field tag = Field.required(Words.camel(opcode), Key.struct(Operand.keys(opcode, opcode.operands())));
        return FOR_AZURE.contains(opcode) ? tag.under(AZURE_POLICY) : tag;
    }
}
