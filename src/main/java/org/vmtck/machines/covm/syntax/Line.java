package org.vmtck.machines.covm.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Suggestion;
import org.vmtck.base.text.Words;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.vm.Numbers;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;

/**
 * A line of the DSL that is neither blank nor a comment.
 *
 * @param text without the white space around it
 */
record Line(int number, int indent, String text) {
    private static final Pattern TOKEN = Pattern.compile("\\S++", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"");
    private static final Set<Opcode> WITHOUT_A_COMMAND = Set.of(
            Opcode.IF,
            Opcode.WHILE,
            Opcode.LOOP,
            Opcode.MATCH,
            Opcode.DEF,
            Opcode.NOP,
            Opcode.ASSERT_TOP,
            Opcode.ASSERT_MEMORY);
    private static final Map<String, Opcode> COMMANDS = Stream.of(Opcode.values())
            .filter(opcode -> !WITHOUT_A_COMMAND.contains(opcode))
            .collect(Collectors.toUnmodifiableMap(Line::command, opcode -> opcode));

    static Optional<Line> of(int number, String source) {
        List<MatchResult> tokens = TOKEN.matcher(source).results().toList();
        return tokens.stream()
                .findFirst()
                .filter(first -> !first.group().startsWith("#"))
                .map(first -> new Line(
                        number,
                        first.start(),
                        source.substring(
                                first.start(), tokens.get(tokens.size() - 1).end())));
    }

    static String command(Opcode opcode) {
        return opcode.name().replace("_", "").toLowerCase(Locale.ROOT);
    }

    boolean isHeader() {
        return text.endsWith(":");
    }

    boolean isEnd() {
        return !isHeader() && token(0).orElseThrow().group().equals("end");
    }

    /** What stands between a header's keyword and its colon. */
    Optional<String> after(String keyword) {
        return isHeader() && text.startsWith(keyword + " ")
                ? Optional.of(
                        text.substring(keyword.length(), text.length() - 1).strip())
                : Optional.empty();
    }

    Op.Plain operation() {
        String word = token(0).orElseThrow().group();
        Opcode opcode = Optional.ofNullable(COMMANDS.get(word))
                .orElseThrow(() -> mistake(FaultClass.UNKNOWN_COMMAND, 0, unknown(word)));
        List<Operand> operands = Operand.of(opcode);
        List<String> texts = new ArrayList<>();
        List<Double> numbers = new ArrayList<>();
        for (int i = 1; i <= operands.size(); i++) {
            Operand operand = operands.get(i - 1);
            if (operand.isNumeric()) {
                numbers.add(number(opcode, operand, i));
            } else if (operand.kind() == Operand.Kind.NAME) {
                texts.add(name(opcode, i));
            }
        }
        texts.addAll(quoted(opcode));
        return new Op.Plain(opcode, List.copyOf(texts), List.copyOf(numbers), number);
    }

    /** The column is that of the given token, or just past the line if there is no such one. */
    ParseError mistake(FaultClass kind, int token, String message) {
        return new ParseError(
                kind, number, 1 + indent + token(token).map(MatchResult::start).orElse(text.length()), message);
    }

    private static String unknown(String word) {
        if (word.equals("end")) {
            return "end must directly follow a block, at the indent of its header";
        }
        return word.matches("(if|else|while|condition|loop|match|value|case|default|def):?")
                ? "a header must end with its colon, with no comment after it"
                : Suggestion.unknown("command", word, new TreeSet<>(COMMANDS.keySet()));
    }

    private double number(Opcode opcode, Operand operand, int index) {
        String word = operand(opcode, index);
        OptionalDouble value = operand.kind() == Operand.Kind.NUMBER
                ? Numbers.parse(word)
                : Operand.count(word).stream().asDoubleStream().findAny();
        FaultClass invalid = switch (opcode) {
            case PUSH -> FaultClass.INVALID_PUSH_VALUE;
            case ASSERT_EQUAL_STACK -> FaultClass.INVALID_ASSERT_DEPTH;
            default -> FaultClass.INVALID_FUNCTION_FORMAT;
        };
        double read = value.orElseThrow(() -> mistake(
                invalid,
                index,
                "expected a " + Words.of(operand.kind()) + ", but found '" + Printable.shorten(word, 60) + "'"));
        if (opcode == Opcode.ASSERT_EQUAL_STACK && read < 2) {
            throw mistake(FaultClass.INSUFFICIENT_ASSERT_DEPTH, index, "the depth must be 2 or more");
        }
        return read;
    }

    private String name(Opcode opcode, int index) {
        String word = operand(opcode, index);
        return opcode == Opcode.LIQUID_DELEGATE ? word.replaceFirst("^\"(.*)\"$", "$1") : word; // DSL.10
    }

    private String operand(Opcode opcode, int index) {
        FaultClass missing = switch (opcode) {
            case PUSH -> FaultClass.MISSING_PUSH_VALUE;
            case STORE, LOAD, STORE_P, LOAD_P -> FaultClass.MISSING_VARIABLE;
            case CALL -> FaultClass.MISSING_FUNCTION_NAME;
            case ASSERT_EQUAL_STACK -> FaultClass.MISSING_ASSERT_DEPTH;
            default -> FaultClass.INVALID_FUNCTION_FORMAT;
        };
        return token(index)
                .orElseThrow(() -> mistake(missing, index, command(opcode) + " lacks an operand; add it"))
                .group();
    }

    /** DSL.11. */
    private List<String> quoted(Opcode opcode) {
        return switch (opcode) {
            case EMIT -> List.of(outerQuoted());
            case EMIT_EVENT ->
                twoQuoted(0, FaultClass.INVALID_EMIT_EVENT_FORMAT).stream()
                        .map(String::strip)
                        .toList();
            case VERIFY_IDENTITY -> twoQuoted(1, FaultClass.INVALID_FUNCTION_FORMAT);
            default -> List.of();
        };
    }

    private String outerQuoted() {
        if (text.indexOf('"') == text.lastIndexOf('"')) {
            throw mistake(FaultClass.MISSING_EMIT_QUOTES, 1, "put the text in straight double quotes");
        }
        return text.substring(text.indexOf('"') + 1, text.lastIndexOf('"'));
    }

    private List<String> twoQuoted(int afterToken, FaultClass otherwise) {
        List<String> pieces = QUOTED.matcher(
                        text.substring(token(afterToken).orElseThrow().end()))
                .results()
                .limit(2)
                .map(found -> found.group(1))
                .toList();
        if (pieces.size() < 2) {
            throw mistake(otherwise, afterToken, "two texts in straight double quotes must follow");
        }
        return pieces;
    }

    private Optional<MatchResult> token(int index) {
        return TOKEN.matcher(text).results().skip(index).findFirst();
    }
}
