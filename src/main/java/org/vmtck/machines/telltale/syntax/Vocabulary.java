package org.vmtck.machines.telltale.syntax;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vmtck.machines.telltale.api.AnyEvent;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.Event;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.vm.Dialect;
import org.vmtck.machines.telltale.vm.LaterEvent;
import org.vmtck.machines.telltale.vm.LaterInstr;

/** The instructions, fields and events that an edition has. */
public record Vocabulary(boolean invokeHasDst, boolean hasCommands, boolean hasEndings) {
    /** Of any edition. */
    public static final Vocabulary ALL = new Vocabulary(true, true, true);

    /** The kinds of event that only accompany another. */
    public static final List<Form> ENDINGS =
            List.of(Form.of(LaterEvent.SessionTerminal.class), Form.of(LaterEvent.FailureBranchEntered.class));

    private static final Map<Class<?>, List<Class<?>>> PARTS = Map.of(
            AnyInstr.class, List.of(Instr.class, LaterInstr.class),
            AnyEvent.class, List.of(Event.class, LaterEvent.class));

    public static Vocabulary of(Dialect dialect) {
        return new Vocabulary(dialect.invokeHasDst(), dialect.hasCommands(), dialect.recordsEndings());
    }

    public boolean has(Class<?> type) {
        return (hasCommands || !LaterInstr.class.isAssignableFrom(type))
                && (hasEndings || !LaterEvent.class.isAssignableFrom(type));
    }

    public List<Form> variants(Class<?> sealed) {
        return PARTS.getOrDefault(sealed, List.of(sealed)).stream()
                .flatMap(part -> Stream.of(part.getPermittedSubclasses()))
                .filter(this::has)
                .map(Form::of)
                .sorted(Comparator.comparing(Form::tag)) // javac lists them in no fixed order
                .toList();
    }

    /** What schemas and messages call a type that has variants. */
    public static String nameOf(Class<?> sealed) {
        return PARTS.getOrDefault(sealed, List.of(sealed)).get(0).getSimpleName();
    }

    public List<String> keys(Form form) {
        return invokeHasDst || form.type() != Instr.Invoke.class ? form.keys() : List.of("action");
    }
}
