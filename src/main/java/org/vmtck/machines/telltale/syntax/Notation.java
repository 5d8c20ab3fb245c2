package org.vmtck.machines.telltale.syntax;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.Printable;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.api.ValType;

/** Local types in short: {@code mu x. !B{more:Nat. x, done. end}}. */
final class Notation {
    static final int MAX_NESTING = 100;

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_-]++");
    private static final Pattern TOKEN = Pattern.compile(NAME + "|[^\\s\\h]");
    private static final Map<String, ValType> SIMPLE = Map.of(
            "Unit",
            new ValType.Unit(),
            "Bool",
            new ValType.Bool(),
            "Nat",
            new ValType.Nat(),
            "String",
            new ValType.Str());

    private final Deque<String> tokens = new ArrayDeque<>();

    private Notation(String text) {
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    }

    /** From the notation to the JSON form; any other data is left as it is. Empty after a mistake. */
    static Optional<Data> read(Data given, Reading reading, Function<LocalType, Data> writer) {
        if (reading.mode() == Reading.Mode.WIRE || !(given instanceof Data.Text text)) {
            return Optional.of(given);
        }
        try {
            return Optional.of(writer.apply(parse(text.value())));
        } catch (BadInput bad) {
            reading.mistake(
                    reading.origin(given).line(),
                    "in the type '" + Printable.shorten(text.value().strip(), 60) + "': " + bad.getMessage());
            return Optional.empty();
        }
    }

    /** Empty for a type with a name that the notation cannot hold. */
    static Optional<String> write(LocalType type) {
        return new Mistakes()
                .attempt(() -> parse(text(type)))
                .filter(type::equals)
                .map(Notation::text);
    }

    private static LocalType parse(String text) {
        Notation notation = new Notation(text);
        LocalType type = notation.type(0);
        if (!notation.tokens.isEmpty()) {
            throw notation.expected("no more");
        }
        return type;
    }

    private LocalType type(int depth) {
        checkNesting(depth);
        if (take("!")) {
            return new LocalType.Send(name(), branches(depth));
        }
        if (take("?")) {
            return new LocalType.Recv(name(), branches(depth));
        }
        if (take("mu")) {
            return new LocalType.Mu(before(name(), "."), type(depth + 1));
        }
        return take("end") || take("End") ? new LocalType.End() : new LocalType.Var(name());
    }

    private List<LocalType.Branch> branches(int depth) {
        List<LocalType.Branch> branches = before(new ArrayList<>(), "{");
        while (!take("}")) {
            LocalType.Label label = new LocalType.Label(branches.isEmpty() || take(",") ? name() : before("", "}"));
            Optional<ValType> annotation = take(":") ? Optional.of(valueType(depth + 1)) : Optional.empty();
            branches.add(new LocalType.Branch(label, before(annotation, "."), type(depth + 1)));
        }
        return List.copyOf(branches);
    }

    private ValType valueType(int depth) {
        checkNesting(depth);
        String name = name();
        if (name.equals("Prod") && take("(")) {
            return new ValType.Prod(before(valueType(depth + 1), ","), before(valueType(depth + 1), ")"));
        }
        if (name.equals("Chan") && take("(") && String.valueOf(tokens.peek()).matches("[0-9]{1,9}")) {
            return new ValType.Chan(Integer.parseInt(before(name(), ",")), before(name(), ")"));
        }
        return Optional.ofNullable(SIMPLE.get(name))
                .orElseThrow(() -> new BadInput(
                        "'" + name + "' is no value type; use Unit, Bool, Nat, String, Prod(Nat, Bool) or Chan(0, A)"));
    }

    private String name() {
        if (tokens.isEmpty() || !NAME.matcher(tokens.element()).matches()) {
            throw expected("a name");
        }
        return tokens.remove();
    }

    /** Answers what has just been read, once the sign that must follow it is taken. */
    private <T> T before(T read, String sign) {
        if (!take(sign)) {
            throw expected("'" + sign + "'");
        }
        return read;
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private BadInput expected(String what) {
        return new BadInput("expected " + what + ", but found "
                + (tokens.isEmpty() ? "the end" : "'" + Printable.shorten(tokens.element(), 40) + "'"));
    }

    private static void checkNesting(int depth) {
        if (depth > MAX_NESTING) {
            throw new BadInput("passes the nesting limit of " + MAX_NESTING + " levels");
        }
    }

    private static String text(LocalType type) {
        if (type instanceof LocalType.Send send) {
            return "!" + send.partner() + text(send.branches());
        }
        if (type instanceof LocalType.Recv recv) {
            return "?" + recv.partner() + text(recv.branches());
        }
        if (type instanceof LocalType.Mu mu) {
            return "mu " + mu.var() + ". " + text(mu.body());
        }
        return type instanceof LocalType.Var variable ? variable.value() : "end";
    }

    private static String text(List<LocalType.Branch> branches) {
        return branches.stream()
                .map(each -> each.label().name()
                        + each.annotation().map(type -> ":" + text(type)).orElse("") + ". " + text(each.continuation()))
                .collect(joining(", ", "{", "}"));
    }

    private static String text(ValType type) {
        if (type instanceof ValType.Prod pair) {
            return "Prod(" + text(pair.first()) + ", " + text(pair.second()) + ")";
        }
        return type instanceof ValType.Chan chan
                ? "Chan(" + chan.sid() + ", " + chan.role() + ")"
                : Form.of(type.getClass()).tag();
    }
}
