package org.vmtck.machines.rholang.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.vm.Opcode;

/** Assembly text, or a {@link Listing}, to instructions. */
public final class Assembler {
    private static final Map<String, Opcode> MNEMONICS =
            Arrays.stream(Opcode.values()).collect(Collectors.toUnmodifiableMap(Opcode::name, opcode -> opcode));
    private static final Pattern NUMBER = Pattern.compile("[-+]?(0[xX]\\p{XDigit}++|\\d++)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|.?)");
    private static final int MAX_OP16 = 0xFFFF;

    private final int firstString;
    private final Map<String, Integer> labels = new LinkedHashMap<>();
    private final Map<String, Integer> strings = new LinkedHashMap<>();
    private final List<Assembly.Problem> problems = new ArrayList<>();
    private boolean isCompact;

    private Assembler(int firstString) {
        this.firstString = firstString;
    }

    /** {@code firstString} is the size of the pool that the text's own strings will be added to. */
    public static Assembly assemble(String text, int firstString) {
        Assembly plain = plain(text, firstString);
        return plain.problems().isEmpty() || !Listing.isOne(text) ? plain : Listing.read(text);
    }

    static Assembly plain(String text, int firstString) {
        Assembler assembler = new Assembler(firstString);
        List<Instruction> code = assembler.instructionLines(text).stream()
                .map(assembler::instruction)
                .toList();
        return new Assembly(
                code, List.copyOf(assembler.strings.keySet()), Map.of(), assembler.isCompact, assembler.problems);
    }

    private List<Line> instructionLines(String text) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (String source : text.lines().toList()) {
            Line line = Line.parse(++number, source);
            line.labels().forEach(label -> define(label, lines.size(), line));
            if (!line.mnemonic().isEmpty()) {
                lines.add(line);
            }
        }
        return lines;
    }

    // A label that starts with a digit is the index that a disassembler prints.
    private void define(String label, int index, Line line) {
        if (label.isEmpty()) {
            problem(line, "a colon stands without a label; write the label right before it");
        } else if (!Character.isDigit(label.charAt(0)) && labels.putIfAbsent(label, index) != null) {
            problem(line, "the label '" + label + "' is repeated; rename one");
        }
    }

    private Instruction instruction(Line line) {
        List<String> operands = line.operands();
        if (line.mnemonic().equalsIgnoreCase(".word")) {
            return word(line);
        }
        Opcode opcode = MNEMONICS.get(line.mnemonic().toUpperCase(Locale.ROOT));
        if (opcode == null) {
            unknown(
                    line,
                    "opcode",
                    line.mnemonic(),
                    Arrays.stream(Opcode.values()).map(Opcode::name).toList());
            return Opcode.NOP.with(0);
        }
        return opcode.with(
                switch (operands.size()) {
                    case 0 -> 0;
                    case 1 -> op16(opcode, operands.get(0), line);
                    case 2 -> number(operands.get(0), 0, 0xFF, line) + 256 * number(operands.get(1), 0, 0xFF, line);
                    default ->
                        problem(
                                line,
                                opcode + " has too many operands in '" + String.join(" ", operands)
                                        + "'; write one instruction a line, and start a comment with ;");
                });
    }

    private Instruction word(Line line) {
        String hex = String.join("", line.operands()).replaceFirst("^0[xX]", "");
        if (hex.length() == 2 * Bytecode.WIDTH && Bytecode.isHex(hex)) {
            return Bytecode.fromHex(hex).get(0);
        }
        return Opcode.NOP.with(
                problem(line, "'.word " + hex + "' needs eight hex digits, the four bytes in wire order"));
    }

    private int op16(Opcode opcode, String operand, Line line) {
        // The compact listing differs from what people write only in giving a pool's index in hex.
        isCompact |= (opcode == Opcode.PUSH_STR || opcode == Opcode.PUSH_CONST)
                && operand.regionMatches(true, 0, "0x", 0, 2);
        if (operand.startsWith("\"")) {
            return opcode == Opcode.PUSH_STR
                    ? pool(operand, line)
                    : problem(line, opcode + " takes a number, not " + operand + "; only PUSH_STR takes text");
        }
        if (opcode == Opcode.PUSH_BOOL && (operand.equalsIgnoreCase("true") || operand.equalsIgnoreCase("false"))) {
            return operand.equalsIgnoreCase("true") ? 1 : 0;
        }
        Integer target = labels.get(operand);
        if (target != null) {
            return target <= MAX_OP16
                    ? target
                    : problem(
                            line,
                            "the label '" + operand + "' lies beyond index " + MAX_OP16 + ", which no operand reaches");
        }
        if (!Character.isLetter(operand.charAt(0)) && operand.charAt(0) != '_' && operand.charAt(0) != '.') {
            return number(operand, opcode == Opcode.PUSH_INT ? Short.MIN_VALUE : 0, MAX_OP16, line);
        }
        return switch (opcode) {
            case PUSH_STR -> problem(line, "the text " + operand + " needs double quotes");
            case PUSH_BOOL -> unknown(line, "truth value", operand, List.of("true", "false"));
            default -> unknown(line, "label", operand, labels.keySet());
        };
    }

    private int number(String operand, int min, int max, Line line) {
        if (!NUMBER.matcher(operand).matches()) {
            return problem(line, "the operand " + operand + " is no number; write it in decimal, or in hex after 0x");
        }
        String digits = operand.replace("0x", "").replace("0X", "");
        try {
            int value = Integer.parseInt(digits, digits.equals(operand) ? 10 : 16);
            if (value >= min && value <= max) {
                return value;
            }
        } catch (NumberFormatException beyond32Bits) {
            // Refused below, like any other that does not fit.
        }
        String advice = min < 0 ? "; put a larger Int in 'locals', and push it with LOAD_LOCAL" : "";
        return problem(
                line,
                "the operand " + operand + " does not fit, since " + line.mnemonic() + " takes " + min + " to " + max
                        + " here" + advice);
    }

    private int pool(String quoted, Line line) {
        if (quoted.length() < 2 || !ESCAPE.matcher(quoted).replaceAll("_").endsWith("\"")) {
            return problem(line, "the text " + quoted + " lacks its closing quote");
        }
        String text = ESCAPE.matcher(quoted.substring(1, quoted.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape.group(1), line)));
        int index = strings.computeIfAbsent(text, unused -> firstString + strings.size());
        return index <= MAX_OP16 ? index : problem(line, "the string pool is full, at " + (MAX_OP16 + 1) + " members");
    }

    /** What a backslash and that letter stand for. */
    static Optional<String> escaped(String letter) {
        int known = letter.length() == 1 ? "nrt0\"'\\".indexOf(letter) : -1;
        return known < 0 ? Optional.empty() : Optional.of("\n\r\t\0\"'\\".substring(known, known + 1));
    }

    private String unescape(String escape, Line line) {
        Optional<String> known = escaped(escape);
        if (known.isPresent()) {
            return known.get();
        }
        if (escape.length() > 2) {
            return Character.toString(Integer.parseInt(escape.substring(1), 16));
        }
        problem(
                line,
                "unknown escape \\" + escape + "; use \\n, \\r, \\t, \\0, \\\", \\\\, or \\u with four hex digits");
        return "";
    }

    private int problem(Line line, String message) {
        problems.add(new Assembly.Problem(line.number(), message, "", List.of()));
        return 0;
    }

    private int unknown(Line line, String what, String word, Collection<String> known) {
        problems.add(new Assembly.Problem(line.number(), "unknown " + what + " '" + word + "'", word, known));
        return 0;
    }
}
