package org.vmtck.spec;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.vmtck.api.Unsupported;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Shape;

/**
 * A machine's commands, each declared once: what it takes and gives, what the manual says of it, and how a session
 * with a Java adapter answers it.
 */
public final class Service<S> {
    private final Map<String, Command> commands = new LinkedHashMap<>();
    private final Map<String, BiFunction<S, Data.Fields, Data.Fields>> handlers = new HashMap<>();

    /** The first is the one that a case without steps gives. */
    public Service<S> answers(
            String name,
            String about,
            Shape.Struct arguments,
            Shape.Struct reply,
            BiFunction<S, Data.Fields, Data.Fields> handler) {
        commands.put(name, new Command(name, about, arguments, reply));
        handlers.put(name, handler);
        return this;
    }

    /** A command whose reply holds nothing. */
    public Service<S> does(String name, String about, Shape.Struct arguments, BiConsumer<S, Data.Fields> handler) {
        return answers(name, about, arguments, new Shape.Struct(), (session, given) -> {
            handler.accept(session, given);
            return Data.Fields.NONE;
        });
    }

    public Protocol protocol(List<String> features, List<String> faultClasses) {
        return new Protocol(List.copyOf(commands.values()), features, faultClasses);
    }

    public Data.Fields answer(S session, String command, Data.Fields arguments) {
        BiFunction<S, Data.Fields, Data.Fields> handler = handlers.get(command);
        if (handler == null) {
            throw new Unsupported("the command " + command);
        }
        return handler.apply(session, arguments);
    }
}
