package org.vmtck.machines.rholang.syntax;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.Printable;
import org.vmtck.machines.rholang.api.Value;

/**
 * What the real toolchain prints around a program's instructions, in its forms verbose, assembly, hexdump and display.
 * Its fifth form, compact, is plain assembly.
 */
final class Listing {
    private static final String MEMBERS = "(?:\\((\\d{1,9}) \\w++\\))?";
    private static final Pattern COLOUR = Pattern.compile("\u001b\\[[\\d;]*+m");
    private static final Pattern TITLE = line("(?:=== |; )?Process(?::| \\d).*+");
    private static final Pattern SIZE = line("(?:Instructions|Size): (\\d{1,9})(?: instructions?.*+)?");
    private static final Pattern CODE = line("Bytecode:|\\.code|\\[Bytecode] ?" + MEMBERS);
    private static final Pattern STRINGS = line("String Pool:|\\.string_pool|\\[String Pool] ?" + MEMBERS);
    private static final Pattern CONSTANTS = line("\\[Constants Pool] ?" + MEMBERS);
    private static final Pattern MEMBER = line("(?:\\[|str_)(\\d{1,9})]?:\\s*+(.++)");
    private static final Pattern BYTES = line("(\\d{1,9}):((?:\\s++\\p{XDigit}{2}){4})(?:\\s++\\|.*+)?");
    private static final Pattern INSTRUCTION = line("L?(\\d{1,9}):(.*+)");

    private final List<String> code = new ArrayList<>();
    private final Map<Pool, List<Value>> pools = new EnumMap<>(Pool.class);
    private final List<Assembly.Problem> problems = new ArrayList<>();
    private final List<Count> counts = new ArrayList<>();
    private @Nullable Pool open;
    private int number;

    /** How many instructions, or members of a pool, a heading promises. */
    private record Count(int line, int promised, Optional<Pool> of) {}

    private Listing() {}

    /** Whether a line is one that only a listing has. */
    static boolean isOne(String text) {
        return lines(text).stream()
                .anyMatch(line -> !line.equals("Bytecode:")
                        && List.of(SIZE, CODE, STRINGS, CONSTANTS, BYTES).stream()
                                .anyMatch(heading -> heading.matcher(line).matches()));
    }

    static Assembly read(String text) {
        Listing listing = new Listing();
        StringBuilder plain = new StringBuilder();
        for (String line : lines(text)) {
            listing.number++;
            if (TITLE.matcher(line).matches() && !listing.code.isEmpty()) {
                listing.problem("a second process starts here; keep each in a file of its own");
                break;
            }
            Optional<String> instruction = listing.take(line);
            instruction.ifPresent(listing.code::add);
            plain.append(instruction.orElse("")).append('\n');
        }
        listing.counts.forEach(listing::check);
        Assembly body =
                Assembler.plain(plain.toString(), listing.pool(Pool.STRINGS).size());
        listing.problems.addAll(body.problems());
        return new Assembly(body.code(), body.strings(), listing.pools, true, listing.problems);
    }

    /** Answers the assembly of the instruction on the line, if it has one. */
    private Optional<String> take(String line) {
        if (line.isEmpty()
                || line.startsWith(";")
                || TITLE.matcher(line).matches()
                || opens(SIZE, line, Optional.empty())
                || opens(CODE, line, Optional.empty())
                || opens(STRINGS, line, Optional.of(Pool.STRINGS))
                || opens(CONSTANTS, line, Optional.of(Pool.CONSTANTS))) {
            return Optional.empty();
        }
        Matcher parts = MEMBER.matcher(line);
        if (open != null && parts.matches()) {
            member(pools.computeIfAbsent(open, unused -> new ArrayList<>()), parts);
            return Optional.empty();
        }
        if (parts.usePattern(BYTES).matches()) {
            follows(parts, code.size() * Bytecode.WIDTH);
            return Optional.of(".word" + parts.group(2));
        }
        if (parts.usePattern(INSTRUCTION).matches()) {
            follows(parts, code.size());
            return Optional.of(parts.group(2));
        }
        problem("'" + Printable.shorten(line, 60) + "' is no heading, member of a pool or numbered instruction; "
                + "keep just the listing in the file, or start the line with ;");
        return Optional.empty();
    }

    private boolean opens(Pattern heading, String line, Optional<Pool> pool) {
        Matcher parts = heading.matcher(line);
        if (!parts.matches()) {
            return false;
        }
        open = pool.orElse(null);
        if (parts.group(1) != null) {
            counts.add(new Count(number, Integer.parseInt(parts.group(1)), pool));
        }
        return true;
    }

    private void member(List<Value> pool, Matcher parts) {
        follows(parts, pool.size());
        Optional<Value> value = RustDebug.value(parts.group(2));
        if (value.isEmpty()) {
            problem("expected a value such as Str(\"a\"), Int(1), Float(1.5), BigInt(1), "
                    + "BigRat(Ratio { numer: 1, denom: 2 }) or FixedPoint { unscaled: 1, scale: 2 }, but found "
                    + parts.group(2));
        }
        pool.add(value.orElse(Value.NIL));
    }

    // Operands go by these numbers, so a lost line would change the program. Its followers are not worth a word each.
    private void follows(Matcher parts, int expected) {
        if (Integer.parseInt(parts.group(1)) != expected && problems.isEmpty()) {
            problem("expected the number " + expected + ", but found " + parts.group(1)
                    + "; a line is lost or repeated, so print the listing again");
        }
    }

    private void check(Count count) {
        int found = count.of().map(pool -> pool(pool).size()).orElse(code.size());
        if (found != count.promised() && problems.isEmpty()) {
            number = count.line();
            problem("this heading counts " + count.promised() + ", but " + found
                    + " follow; the listing may be cut short, so print it again");
        }
    }

    private List<Value> pool(Pool pool) {
        return pools.getOrDefault(pool, List.of());
    }

    private void problem(String message) {
        problems.add(new Assembly.Problem(number, message, "", List.of()));
    }

    private static List<String> lines(String text) {
        return COLOUR.matcher(text).replaceAll("").lines().map(Listing::tidy).toList();
    }

    // Web pages and editors change white space, which counts only within the quotes of a text.
    private static String tidy(String line) {
        int quote = line.contains("\"") ? line.indexOf('"') : line.length();
        return (line.substring(0, quote).replaceAll("\\h++", " ") + line.substring(quote))
                .replaceFirst("(?<!\\h)\\h++$", "")
                .strip();
    }

    private static Pattern line(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    }
}
