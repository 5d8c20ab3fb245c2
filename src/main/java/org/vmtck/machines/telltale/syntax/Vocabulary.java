package org.vmtck.machines.telltale.syntax;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.vmtck.machines.telltale.api.Event;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.vm.Dialect;

/** The instructions, fields and events that an edition has, of all those in the api. */
public record Vocabulary(boolean invokeHasDst, boolean hasCommands, boolean hasEndings) {
    /** Of any edition. */
    public static final Vocabulary ALL = new Vocabulary(true, true, true);

    /** The kinds of event that only accompany another. */
    public static final List<Form> ENDINGS =
            List.of(Form.of(Event.SessionTerminal.class), Form.of(Event.FailureBranchEntered.class));

    private static final Set<Class<?>> COMMANDS =
            Set.of(Instr.DeclareCommand.class, Instr.NominalCommand.class, Instr.OperationLifecycle.class);

    public static Vocabulary of(Dialect dialect) {
        return new Vocabulary(dialect.invokeHasDst(), dialect.hasCommands(), dialect.recordsEndings());
    }

    public boolean has(Class<?> type) {
        return (hasCommands || !COMMANDS.contains(type)) && (hasEndings || !ENDINGS.contains(Form.of(type)));
    }

    public List<Form> variants(Class<?> sealed) {
        return Stream.of(sealed.getPermittedSubclasses())
                .filter(this::has)
                .map(Form::of)
                .sorted(Comparator.comparing(Form::tag)) // javac lists them in no fixed order
                .toList();
    }

    public List<String> keys(Form form) {
        return invokeHasDst || form.type() != Instr.Invoke.class ? form.keys() : List.of("action");
    }
}
