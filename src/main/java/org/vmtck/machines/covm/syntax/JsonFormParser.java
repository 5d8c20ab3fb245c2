package org.vmtck.machines.covm.syntax;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.Suggestion;
import org.vmtck.base.text.Words;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;

/** The JSON form of a program. */
public final class JsonFormParser {
    private static final Map<String, Opcode> OPCODES =
            Stream.of(Opcode.values()).collect(Collectors.toUnmodifiableMap(Words::camel, opcode -> opcode));

    private int depth;

    private JsonFormParser() {}

    /** Throws a {@link ParseError} at the first mistake. */
    public static List<Op> parse(String text) {
        return new JsonFormParser().block(JsonNode.read(text));
    }

    private List<Op> block(JsonNode list) {
        ParseError.checkNesting(depth++, list.line(), list.column());
        List<Op> ops = list.items().stream().map(this::operation).toList();
        depth--;
        return ops;
    }

    private Op operation(JsonNode node) {
        boolean isBare = node.token() == JsonToken.VALUE_STRING;
        JsonNode given = isBare
                ? node
                : node.as(
                                node.token() == JsonToken.START_OBJECT
                                        && node.members().size() == 1,
                                "a name, or an object with one key")
                        .members()
                        .get(0);
        String name = isBare ? node.text() : given.key();
        Opcode opcode = Optional.ofNullable(OPCODES.get(name))
                .orElseThrow(
                        () -> node.mistake(Suggestion.unknown("operation", name, new TreeSet<>(OPCODES.keySet()))));
        int line = given.line();
        return switch (opcode) {
            case IF ->
                new Op.If(
                        block(given.get("condition")),
                        block(given.get("then")),
                        given.find("else_").map(this::block).orElse(List.of()),
                        line);
            case WHILE -> new Op.While(block(given.get("condition")), block(given.get("body")), line);
            case LOOP -> new Op.Loop(given.get("count").count(), block(given.get("body")), line);
            case MATCH ->
                new Op.Match(
                        block(given.get("value")),
                        given.get("cases").items().stream().map(this::matchCase).toList(),
                        given.find("default").map(this::block),
                        line);
            case DEF ->
                new Op.Def(
                        given.get("name").string(),
                        given.get("params").items().stream()
                                .map(JsonNode::string)
                                .toList(),
                        block(given.get("body")),
                        line);
            default -> plain(opcode, given, isBare);
        };
    }

    private Op.Match.Case matchCase(JsonNode node) {
        List<JsonNode> pair = node.as(node.items().size() == 2, "a pair of a key and its operations")
                .items();
        return new Op.Match.Case(pair.get(0).number(), block(pair.get(1)));
    }

    private static Op plain(Opcode opcode, JsonNode given, boolean isBare) {
        List<Operand> operands = Operand.of(opcode);
        given.as(
                operands.isEmpty() ? isBare || given.token() == JsonToken.VALUE_NULL : !isBare,
                operands.isEmpty() ? "null" : "an object with its operands");
        List<String> texts = new ArrayList<>();
        List<Double> numbers = new ArrayList<>();
        for (Operand operand : operands) {
            JsonNode value = operand.field().isEmpty() ? given : given.get(operand.field());
            switch (operand.kind()) {
                case NUMBER -> numbers.add(value.number());
                case COUNT -> numbers.add((double) value.count());
                case NAME, TEXT -> texts.add(value.string());
            }
        }
        return new Op.Plain(opcode, List.copyOf(texts), List.copyOf(numbers), given.line());
    }
}
