package org.vmtck.machines.rvm.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.Instruction;
import org.vmtck.machines.rvm.api.Opcode;

/** An instruction on the wire: its name, over its operands by theirs. */
public final class Instructions {
    private static final Map<String, Opcode> OPCODES =
            Stream.of(Opcode.values()).collect(Collectors.toUnmodifiableMap(Words::camel, opcode -> opcode));

    public static final Codec<Instruction> CODEC = new Codec<>(
            new Shape.Choice(
                    "an instruction",
                    List.of(),
                    Stream.of(Opcode.values())
                            .map(opcode -> Field.required(
                                    Words.camel(opcode), Key.struct(Operand.keys(opcode, opcode.operands()))))
                            .toList()),
            Instructions::write,
            data -> read((Data.Fields) data));

    private Instructions() {}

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
            operands = Operand.of(it.opcode(), name) == Operand.FLAG
                    ? operands.with(name, it.operand(i) != 0)
                    : operands.with(name, it.operand(i));
        }
        return Data.field(Words.camel(it.opcode()), operands);
    }

    private static Instruction read(Data.Fields tagged) {
        return new Instruction(
                opcodeOf(tagged),
                operandsOf(tagged).map().values().stream()
                        .map(operand ->
                                operand instanceof Data.Bool flag ? (flag.value() ? 1 : 0) : Codec.COUNT.read(operand))
                        .toList());
    }
}
