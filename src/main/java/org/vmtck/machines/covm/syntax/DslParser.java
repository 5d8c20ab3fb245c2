package org.vmtck.machines.covm.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.vm.Numbers;
import org.vmtck.machines.covm.vm.Op;

/** The blocks of the indented DSL. */
public final class DslParser {
    private static final Pattern SIGNATURE = Pattern.compile("([^(]*+)\\(([^)]*+)\\).*", Pattern.DOTALL);

    private final Deque<Line> lines = new ArrayDeque<>();
    private int depth;

    private DslParser(String text) {
        int number = 0;
        for (String source : text.split("\n", -1)) {
            Line.of(++number, source).ifPresent(lines::add);
        }
    }

    /** Throws a {@link ParseError} at the first mistake. */
    public static List<Op> parse(String text) {
        DslParser parser = new DslParser(text);
        List<Op> program = new ArrayList<>();
        while (!parser.lines.isEmpty()) {
            program.add(parser.statement(parser.lines.remove()));
        }
        return List.copyOf(program);
    }

    private Op statement(Line line) {
        if (!line.isHeader()) {
            return line.operation();
        }
        return closed(
                line,
                switch (line.text()) {
                    case "if:" ->
                        new Op.If(
                                List.of(),
                                block(line),
                                next(line, each -> each.text().equals("else:"))
                                        .map(this::block)
                                        .orElse(List.of()),
                                line.number());
                    case "while:" -> whileLoop(line);
                    case "match:" -> match(line);
                    default ->
                        line.after("loop")
                                .map(count -> loop(line, count))
                                .or(() -> line.after("def").map(signature -> def(line, signature)))
                                .orElseThrow(() -> misplaced(line));
                });
    }

    /** DSL.12. */
    private Op whileLoop(Line header) {
        List<List<Op>> conditions = new ArrayList<>();
        List<Op> body = new ArrayList<>();
        children(header, child -> {
            if (child.text().equals("condition:")) {
                conditions.add(closed(child, block(child)));
            } else if (child.after("def").isPresent()) {
                throw misplaced(child);
            } else {
                body.add(statement(child));
            }
        });
        if (conditions.isEmpty()) {
            conditions.add(body.isEmpty() ? List.of() : List.of(body.remove(0)));
        }
        return new Op.While(conditions.get(conditions.size() - 1), List.copyOf(body), header.number());
    }

    private Op loop(Line header, String count) {
        long rounds = Operand.count(count)
                .orElseThrow(() -> header.mistake(FaultClass.INVALID_LOOP_COUNT, 1, "the count must be digits"));
        return new Op.Loop(rounds, block(header), header.number());
    }

    /** DSL.13. */
    private Op match(Line header) {
        List<Op> value = new ArrayList<>();
        List<Op.Match.Case> cases = new ArrayList<>();
        Deque<List<Op>> defaults = new ArrayDeque<>();
        children(header, child -> {
            if (child.text().equals("value:")) {
                value.clear();
                value.addAll(closed(child, block(child)));
            } else if (child.text().equals("default:")) {
                defaults.push(closed(child, block(child)));
            } else {
                child.after("case")
                        .ifPresentOrElse(key -> cases.add(matchCase(child, key)), () -> value.add(statement(child)));
            }
        });
        if (value.isEmpty()) {
            throw header.mistake(FaultClass.MISSING_MATCH_VALUE, 0, "a match needs a value block that is not empty");
        }
        return new Op.Match(
                List.copyOf(value), List.copyOf(cases), defaults.stream().findFirst(), header.number());
    }

    private Op.Match.Case matchCase(Line header, String key) {
        double number = Numbers.parse(key)
                .orElseThrow(() -> header.mistake(FaultClass.INVALID_CASE_VALUE, 1, "the key must be a number"));
        return new Op.Match.Case(number, closed(header, block(header)));
    }

    private Op def(Line header, String signature) {
        Matcher parts = SIGNATURE.matcher(signature);
        if (!parts.matches()) {
            throw header.mistake(FaultClass.INVALID_FUNCTION_FORMAT, 1, "write def NAME(PARAMETERS):");
        }
        if (parts.group(1).isBlank()) {
            throw header.mistake(FaultClass.INVALID_FUNCTION_START, 1, "the function needs a name");
        }
        List<String> params = Stream.of(parts.group(2).split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        return new Op.Def(parts.group(1).strip(), params, block(header), header.number());
    }

    private List<Op> block(Line header) {
        List<Op> ops = new ArrayList<>();
        children(header, child -> ops.add(statement(child)));
        return List.copyOf(ops);
    }

    private void children(Line header, Consumer<Line> reader) {
        ParseError.checkNesting(++depth, header.number(), header.indent() + 1);
        while (!lines.isEmpty() && lines.element().indent() > header.indent()) {
            reader.accept(lines.remove());
        }
        depth--;
    }

    /** DSL.4. */
    private <T> T closed(Line header, T parsed) {
        next(header, Line::isEnd);
        return parsed;
    }

    /** Takes the next line if it is level with the header and is the one wanted. */
    private Optional<Line> next(Line header, Predicate<Line> wanted) {
        return Optional.ofNullable(lines.peek())
                .filter(line -> line.indent() == header.indent() && wanted.test(line))
                .map(line -> lines.remove());
    }

    private static ParseError misplaced(Line line) {
        return line.mistake(
                FaultClass.UNKNOWN_BLOCK_TYPE,
                0,
                "'" + Printable.shorten(line.text(), 60)
                        + "' starts no block here; check its spelling and indent, and end no trailing comment with a colon");
    }
}
