package org.vmtck.machines.rholang.vm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.syntax.Assembler;
import org.vmtck.machines.rholang.syntax.Assembly;
import org.vmtck.spec.ReferenceOptions;

/** Processes from assembly text, on a fresh RSpace. */
final class Programs {
    private Programs() {}

    static Host host() {
        return new Host(
                new SynchronizedRSpace(Store.PATH_MAP.create()), ReferenceOptions.DEFAULT_MAX_STEPS, Tracer.NONE);
    }

    /** A slash ends a line. */
    static ProcessImage image(String ref, String code, Value... locals) {
        Assembly assembly = Assembler.assemble(code.replace('/', '\n'), 0);
        assertThat(assembly.problems()).isEmpty();
        return new ProcessImage(
                ref,
                assembly.code(),
                assembly.strings().stream().<Value>map(Value.Str::new).toList(),
                List.of(),
                List.of(locals),
                List.of(),
                ProcessState.READY);
    }

    static Process process(String code, Value... locals) {
        return new Process(host(), image("main", code, locals));
    }

    static Outcome run(String code, Value... locals) {
        return process(code, locals).execute(event -> {});
    }

    /** Runs the body as many times as local 0 says. */
    static String repeated(String body) {
        return "again: " + body + "/LOAD_LOCAL 0/PUSH_INT 1/SUB/DUP/STORE_LOCAL 0/PUSH_INT 0/CMP_GT/BRANCH_TRUE again/";
    }

    static Value number(long value) {
        return new Value.Int(value);
    }
}
