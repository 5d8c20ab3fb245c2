package org.vmtck.spec;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;

/** Working with single programs on a reference. Bad input is thrown as {@link BadInput}. */
public interface Tools {
    /** Prints what the program does, a line at a time, and answers whether it ended without a fault. */
    boolean exec(
            Path program,
            Map<String, String> parameters,
            ReferenceOptions options,
            boolean trace,
            Consumer<String> out);

    /** Runs an instruction and prints its line of a trace, with what it has done in the column after it. */
    static void trace(String instruction, int width, Runnable effect, Supplier<String> done, Consumer<String> out) {
        String after = "faults";
        try {
            effect.run();
            after = done.get();
        } finally {
            out.accept((instruction + " ".repeat(Math.max(1, width - instruction.length())) + after).stripTrailing());
        }
    }

    /** How the names of its program files end, that of assembly first. */
    List<String> extensions();

    /** The names that {@code --param} may give. Empty for any name. */
    default Optional<List<String>> parameters() {
        return Optional.of(List.of());
    }

    /** Whether assembled programs are text already, and so need no hex. */
    default boolean assemblesToText() {
        return false;
    }

    /** What the bytes cannot hold is told to {@code notes}. */
    byte[] assemble(TextFile source, Consumer<String> notes);

    String disassemble(byte[] code, Location at);
}
