package org.vmtck.machines.telltale.syntax;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;

/** Assembly text, from instructions whose operands are in {@link Shorthand}. */
public final class Disassembler {
    private static final List<String> WITH_TARGETS = List.of("Jump", "Choose", "Spawn");

    private Disassembler() {}

    /** Every line ends with a line feed. */
    public static String listing(Data program) {
        List<Data> code = ((Data.Items) program).items();
        boolean isNumbered = code.stream().map(Form::tagOf).anyMatch(WITH_TARGETS::contains);
        return IntStream.range(0, code.size())
                .mapToObj(pc -> (isNumbered ? pc + ": " : "") + text(code.get(pc)) + "\n")
                .collect(joining());
    }

    public static String text(Data instr) {
        String name = Form.tagOf(instr);
        return instr instanceof Data.Fields tagged
                ? tagged.fields(name).map().values().stream()
                        .filter(each -> !(each instanceof Data.Null))
                        .map(Disassembler::operand)
                        .collect(joining(", ", name + " ", ""))
                : name;
    }

    private static String operand(Data operand) {
        return operand instanceof Data.Text name && name.value().matches("r\\d+")
                ? "'" + name.value() + "'"
                : YamlText.flow(operand, Integer.MAX_VALUE);
    }
}
