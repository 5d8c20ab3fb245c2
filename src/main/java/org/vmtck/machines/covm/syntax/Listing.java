package org.vmtck.machines.covm.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.text.Words;
import org.vmtck.machines.covm.vm.Numbers;
import org.vmtck.machines.covm.vm.Op;

/** Writes the tree form as the DSL, or as JSON. */
public final class Listing {
    private static final String INDENT = "    ";

    private Listing() {}

    /** Empty for a program that the DSL cannot say. */
    public static Optional<String> dsl(List<Op> program) {
        String text = lines(program).map(line -> line + "\n").collect(joining());
        try {
            return Optional.of(text)
                    .filter(unused -> data(DslParser.parse(text)).equals(data(program)));
        } catch (ParseError unsayable) {
            return Optional.empty();
        }
    }

    /** Empty for a program that holds NaN or an infinity. */
    public static Optional<String> json(List<Op> program) {
        Stream<Double> numbers = Trees.all(program)
                .flatMap(op -> op instanceof Op.Match match
                        ? match.cases().stream().map(Op.Match.Case::key)
                        : op instanceof Op.Plain plain ? plain.numbers().stream() : Stream.empty());
        return numbers.allMatch(Double::isFinite)
                ? Optional.of(new String(Json.line(data(program)), UTF_8).strip())
                : Optional.empty();
    }

    /** The operation's own line, without its blocks. */
    public static String head(Op op) {
        if (op instanceof Op.Plain plain) {
            Iterator<Data> values = operands(plain).iterator();
            return Line.command(op.opcode())
                    + Operand.of(op.opcode()).stream()
                            .map(operand -> " " + word(operand, values.next()))
                            .collect(joining());
        }
        String rest = op instanceof Op.Def def
                ? " " + def.name() + "(" + String.join(", ", def.params()) + ")"
                : op instanceof Op.Loop loop ? " " + loop.count() : "";
        return Line.command(op.opcode()) + rest + ":";
    }

    private static String word(Operand operand, Data value) {
        if (value instanceof Data.Text text) {
            return operand.kind() == Operand.Kind.TEXT || text.value().isEmpty()
                    ? '"' + text.value() + '"'
                    : text.value();
        }
        return YamlText.flow(value, Integer.MAX_VALUE).replaceFirst("\\.0$", "");
    }

    private static Stream<String> lines(List<Op> ops) {
        return ops.stream().flatMap(Listing::lines);
    }

    private static Stream<String> lines(Op op) {
        if (op instanceof Op.If it) {
            return Stream.concat(
                    under(head(op), lines(it.then())),
                    it.otherwise().isEmpty() ? Stream.empty() : under("else:", lines(it.otherwise())));
        }
        if (op instanceof Op.While it) {
            return under(head(op), Stream.concat(under("condition:", lines(it.condition())), lines(it.body())));
        }
        if (op instanceof Op.Match it) {
            Stream<String> cases = it.cases().stream()
                    .flatMap(each -> under("case " + Numbers.dumped(each.key()) + ":", lines(each.body())));
            return under(
                    head(op),
                    Stream.concat(
                            Stream.concat(under("value:", lines(it.value())), cases),
                            it.otherwise().stream().flatMap(block -> under("default:", lines(block)))));
        }
        return under(head(op), Trees.blocks(op).stream().flatMap(Listing::lines));
    }

    private static Stream<String> under(String header, Stream<String> block) {
        return Stream.concat(Stream.of(header), block.map(line -> INDENT + line));
    }

    private static Data data(List<Op> ops) {
        return Data.items(
                ops,
                op -> operands(op)
                        .<Data>map(given -> Data.field(Words.camel(op.opcode()), given))
                        .orElse(new Data.Text(Words.camel(op.opcode()))));
    }

    private static Optional<Data> operands(Op op) {
        if (op instanceof Op.If it) {
            return Optional.of(Data.field("condition", data(it.condition()))
                    .with("then", data(it.then()))
                    .with("else_", it.otherwise().isEmpty() ? Data.NULL : data(it.otherwise())));
        }
        if (op instanceof Op.While it) {
            return Optional.of(Data.field("condition", data(it.condition())).with("body", data(it.body())));
        }
        if (op instanceof Op.Loop it) {
            return Optional.of(Data.field("count", new Data.Int(it.count())).with("body", data(it.body())));
        }
        if (op instanceof Op.Match it) {
            return Optional.of(Data.field("value", data(it.value()))
                    .with("cases", Data.items(it.cases(), each -> Data.items(number(each.key()), data(each.body()))))
                    .with("default", it.otherwise().map(Listing::data).orElse(Data.NULL)));
        }
        if (op instanceof Op.Def it) {
            return Optional.of(Data.field("name", it.name())
                    .with("params", Data.texts(it.params()))
                    .with("body", data(it.body())));
        }
        Iterator<Data> values = operands((Op.Plain) op).iterator();
        Data.Fields fields = Data.Fields.NONE;
        for (Operand operand : Operand.of(op.opcode())) {
            fields = fields.with(operand.field(), values.next());
        }
        return fields.map().isEmpty()
                ? Optional.empty()
                : Optional.of(fields.find("").orElse(fields));
    }

    private static List<Data> operands(Op.Plain op) {
        Iterator<String> texts = op.texts().iterator();
        Iterator<Double> numbers = op.numbers().iterator();
        return Operand.of(op.opcode()).stream()
                .map(operand -> switch (operand.kind()) {
                    case NUMBER -> number(numbers.next());
                    case COUNT -> new Data.Int(numbers.next().longValue());
                    case NAME, TEXT -> (Data) new Data.Text(texts.next());
                })
                .toList();
    }

    private static Data number(double value) {
        return new Data.Decimal(Numbers.dumped(value));
    }
}
