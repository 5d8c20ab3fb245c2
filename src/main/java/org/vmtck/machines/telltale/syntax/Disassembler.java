package org.vmtck.machines.telltale.syntax;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;

/** Assembly text, from instructions whose operands are in {@link Shorthand}. */
public final class Disassembler {
    private static final List<String> WITH_TARGETS = List.of("Jump", "Choose", "Spawn", "NominalCommand");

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
        return instr instanceof Data.Fields tagged ? operands(tagged).collect(joining(", ", name + " ", "")) : name;
    }

    private static Stream<String> operands(Data.Fields tagged) {
        Data.Fields fields = tagged.fields(Form.tagOf(tagged));
        return tagged.has("OperationLifecycle")
                ? Stream.concat(Stream.of(Form.tagOf(fields)), operands(fields))
                : fields.map().values().stream()
                        .filter(each -> !(each instanceof Data.Null))
                        .map(Disassembler::operand);
    }

    private static String operand(Data operand) {
        return operand instanceof Data.Text name && name.value().matches("r\\d+")
                ? "'" + name.value() + "'"
                : YamlText.flow(operand, Integer.MAX_VALUE);
    }
}
