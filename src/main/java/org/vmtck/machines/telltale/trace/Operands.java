package org.vmtck.machines.telltale.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.protocol.Codecs;
import org.vmtck.machines.telltale.syntax.Form;
import org.vmtck.machines.telltale.syntax.Vocabulary;
import org.vmtck.machines.telltale.vm.LaterInstr;
import org.vmtck.machines.telltale.vm.Opcode;

/** The registers and the places that an instruction names. */
public final class Operands {
    private static final Codec<AnyInstr> INSTR = Codecs.WHOLE.of(AnyInstr.class);

    private Operands() {}

    /** Those of an edition. */
    public static List<Opcode> opcodes(Vocabulary vocabulary) {
        List<String> tags =
                vocabulary.variants(AnyInstr.class).stream().map(Form::tag).toList();
        return Stream.of(Opcode.values())
                .filter(each -> tags.contains(Words.camel(each)))
                .toList();
    }

    public static IntStream targets(AnyInstr instr) {
        if (instr instanceof LaterInstr.NominalCommand command) {
            return IntStream.of(command.onOk(), command.onErr());
        }
        if (instr instanceof Instr.Choose choose) {
            return choose.table().stream().mapToInt(Instr.Arm::target);
        }
        if (instr instanceof Instr.Spawn spawn) {
            return IntStream.of(spawn.target());
        }
        return instr instanceof Instr.Jump jump ? IntStream.of(jump.target()) : IntStream.empty();
    }

    /** By field. */
    static Map<String, List<Integer>> registers(AnyInstr instr) {
        Map<String, List<Integer>> registers = new HashMap<>();
        if (instr instanceof LaterInstr.NominalCommand command) {
            registers.put("result", List.of(command.result().value()));
        } else if (instr instanceof LaterInstr.OperationLifecycle it
                && it.value() instanceof LaterInstr.Resolve resolve) {
            resolve.payload().ifPresent(payload -> registers.put("payload", List.of(payload.value())));
        } else if (INSTR.write(instr) instanceof Data.Fields tagged) {
            boolean jumps = instr instanceof Instr.Jump || instr instanceof Instr.Spawn;
            tagged.fields(Form.tagOf(tagged))
                    .without(jumps ? "target" : "table")
                    .map()
                    .forEach((field, data) -> registers.put(field, numbers(data).toList()));
        }
        return registers;
    }

    private static Stream<Integer> numbers(Data data) {
        return data instanceof Data.Items list
                ? list.items().stream().flatMap(Operands::numbers)
                : data instanceof Data.Int number ? Stream.of((int) number.value()) : Stream.empty();
    }
}
