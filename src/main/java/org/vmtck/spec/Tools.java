package org.vmtck.spec;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.vmtck.text.Location;
import org.vmtck.text.TextFile;

/** Working with single programs on a reference. Bad input is thrown as {@link BadInput}. */
public interface Tools {
    /** Prints what the program does, a line at a time, and answers whether it ended without a fault. */
    boolean exec(Path program, ReferenceOptions options, boolean trace, Consumer<String> out);

    /** What the bytes cannot hold is told to {@code notes}. */
    byte[] assemble(TextFile source, Consumer<String> notes);

    String disassemble(byte[] code, Location at);
}
