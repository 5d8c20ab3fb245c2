package org.vmtck.machines.covm.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.text.Words;
import org.vmtck.machines.covm.protocol.Commands;
import org.vmtck.machines.covm.syntax.Operand;
import org.vmtck.machines.covm.trace.Cells;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.spec.Cell;
import org.vmtck.tools.fuzz.Dice;

/** Writes one program. A function calls only earlier ones, and each loop counts in a variable of its own, so every run ends. */
final class Writer {
    private static final List<Double> FINITE = List.of(0.5, 0.1, -1.0, -7.0, 2.75, 1e15, 16_777_217.0, 0.0003, 3e9);
    private static final List<Double> ODD =
            List.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.0, 1e-17, 1e308, 1e16, 1e-5);
    private static final List<String> VARIABLES = List.of("a", "b", "c");
    private static final List<Opcode> ARITHMETIC =
            List.of(Opcode.ADD, Opcode.SUB, Opcode.MUL, Opcode.DIV, Opcode.MOD, Opcode.NEGATE);
    private static final List<Opcode> COMPARISONS = List.of(Opcode.EQ, Opcode.GT, Opcode.LT);
    private static final List<Opcode> ANSWERING = Stream.of(Opcode.values())
            .filter(opcode ->
                    Cells.answers(opcode) && Commands.featureOf(opcode).isEmpty())
            .toList();

    private final Dice dice;
    private final List<Op.Def> functions = new ArrayList<>();
    private int counters;

    Writer(Dice dice) {
        this.dice = dice;
    }

    List<Op> write(Optional<Cell> aim) {
        return aim.map(this::aimAt).orElseGet(() -> {
            for (int left = dice.between(0, 2); left > 0; left--) {
                functions.add(function());
            }
            return join(List.copyOf(functions), preset(VARIABLES), block(2), block(1));
        });
    }

    private List<Op> aimAt(Cell cell) {
        Opcode opcode = Words.parseCamel(Opcode.class, cell.opcode());
        if (cell.kind() == Cell.Kind.TYPES) {
            return join(
                    cell.labels().stream()
                            .map(kind -> push(List.of(0.0, dice.of(FINITE), Double.POSITIVE_INFINITY, Double.NaN)
                                    .get(Cells.KINDS.indexOf(kind))))
                            .toList(),
                    bare(opcode));
        }
        return cell.kind() == Cell.Kind.FAULT
                ? join(dice.several(0, 1, this::constant), bare(opcode))
                : join(preset(VARIABLES), dice.several(2, 2, this::constant), bare(opcode));
    }

    private Op.Def function() {
        List<String> params = VARIABLES.subList(0, dice.between(0, 3));
        return new Op.Def(
                "f" + functions.size(),
                params,
                join(dice.percent(90) ? preset(VARIABLES.subList(params.size(), 3)) : List.of(), block(1), value(1)),
                0);
    }

    private List<Op> preset(List<String> names) {
        return names.stream()
                .flatMap(name -> Stream.of(constant(), plain(Opcode.STORE, name)))
                .toList();
    }

    private List<Op> block(int depth) {
        return dice.several(1, 2, () -> statement(depth)).stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Op> statement(int depth) {
        return switch (dice.between(depth > 0 ? 0 : 4, 10)) {
            case 0, 1 ->
                join(
                        dice.percent(50) ? comparison() : value(1),
                        List.of(new Op.If(List.of(), inner(depth), dice.percent(50) ? inner(depth) : List.of(), 0)));
            case 2 -> countDown(depth);
            case 3 ->
                List.of(dice.boldly(50) ? match(value(1), depth) : new Op.Loop(dice.between(0, 3), inner(depth), 0));
            case 4, 5 -> join(value(2), List.of(plain(Opcode.STORE, dice.of(VARIABLES))));
            case 6 ->
                join(
                        value(0),
                        value(0),
                        bare(dice.of(List.of(
                                Opcode.POP, Opcode.DUP, Opcode.SWAP, Opcode.OVER, Opcode.EMIT, Opcode.EMIT_EVENT))));
            case 7 -> dice.isBold() ? join(value(0), value(0), bare(dice.of(List.of(Opcode.values())))) : value(1);
            case 8 -> comparison();
            default -> value(2);
        };
    }

    private List<Op> inner(int depth) {
        List<Op> exit = dice.percent(80)
                ? List.of()
                : List.of(plain(
                        dice.isBold()
                                ? dice.of(List.of(Opcode.RETURN, Opcode.BREAK, Opcode.CONTINUE))
                                : Opcode.RETURN));
        return join(block(depth - 1), exit);
    }

    private List<Op> countDown(int depth) {
        String counter = "i" + counters++;
        List<Op> body = join(
                List.of(plain(Opcode.LOAD, counter), push(1), plain(Opcode.SUB), plain(Opcode.STORE, counter)),
                inner(depth));
        return List.of(
                push(dice.between(0, 3)),
                plain(Opcode.STORE, counter),
                new Op.While(List.of(plain(Opcode.LOAD, counter), push(0), plain(Opcode.GT)), body, 0));
    }

    private Op match(List<Op> value, int depth) {
        return new Op.Match(
                value,
                dice.several(0, 2, () -> new Op.Match.Case(dice.between(0, 2), inner(depth))),
                dice.percent(50) ? Optional.of(inner(depth)) : Optional.empty(),
                0);
    }

    private List<Op> value(int depth) {
        if (depth == 0 || dice.percent(25)) {
            return List.of(dice.percent(30) ? plain(Opcode.LOAD, dice.of(VARIABLES)) : constant());
        }
        if (!functions.isEmpty() && dice.percent(35)) {
            Op.Def callee = dice.of(functions);
            return join(
                    callee.params().stream().map(unused -> constant()).toList(),
                    List.of(plain(Opcode.CALL, callee.name())));
        }
        Opcode opcode = dice.of(dice.boldly(50) ? ANSWERING : ARITHMETIC);
        return join(value(depth - 1), Cells.arity(opcode) == 2 ? value(0) : List.of(), bare(opcode));
    }

    /** Only TRUTH.3 says what its false is, so a program that is not bold branches on it or leaves it be. */
    private List<Op> comparison() {
        return join(value(1), value(0), bare(dice.of(COMPARISONS)));
    }

    /** The operation on whatever the stack holds. */
    private List<Op> bare(Opcode opcode) {
        if (Commands.featureOf(opcode)
                .filter(feature -> !dice.declares(feature))
                .isPresent()) {
            return List.of();
        }
        List<Op> mark = List.of(plain(Opcode.EMIT, "here"));
        return switch (opcode) {
            case IF ->
                List.of(new Op.If(
                        dice.boldly(20)
                                ? dice.several(1, 1, () -> dice.percent(50) ? constant() : mark.get(0))
                                : List.of(),
                        mark,
                        List.of(),
                        0));
            case WHILE -> List.of(new Op.While(dice.percent(15) ? List.of() : mark, List.of(push(1)), 0));
            case LOOP, BREAK, CONTINUE ->
                List.of(new Op.Loop(
                        dice.between(0, 3),
                        join(mark, opcode == Opcode.LOOP ? List.of() : List.of(plain(opcode)), mark),
                        0));
            case MATCH -> List.of(match(mark, 1));
            case DEF, CALL, RETURN ->
                List.of(
                        new Op.Def(
                                "g", List.of("a"), List.of(plain(Opcode.LOAD, "a"), plain(Opcode.RETURN), push(9)), 0),
                        plain(Opcode.CALL, dice.percent(85) ? "g" : "h"));
            case RANKED_VOTE -> election();
            case STORE_P, LIQUID_DELEGATE -> dice.several(1, 3, () -> withOperands(opcode));
            default -> List.of(withOperands(opcode));
        };
    }

    private List<Op> election() {
        int candidates = dice.between(dice.percent(5) ? 1 : 2, 4);
        int ballots = dice.between(dice.percent(5) ? 0 : 1, 5);
        List<Op> choices = dice.several(
                candidates * ballots - (dice.percent(5) ? 1 : 0),
                candidates * ballots,
                () -> push(dice.between(0, candidates)));
        return join(
                choices,
                List.of(new Op.Plain(
                        Opcode.RANKED_VOTE, List.of(), List.of((double) candidates, (double) ballots), 0)));
    }

    private Op withOperands(Opcode opcode) {
        List<String> texts = new ArrayList<>();
        List<Double> numbers = new ArrayList<>();
        for (Operand operand : Operand.of(opcode)) {
            switch (operand.kind()) {
                case NUMBER -> numbers.add(dice.of(List.of(0.0, 0.5, 1.0, 1.5, 2.5)));
                case COUNT -> numbers.add((double) dice.between(2, 3));
                case NAME ->
                    texts.add(
                            operand.field().equals("namespace")
                                    ? dice.of(List.of("coops/x", "coops/x/y", "coops/xy", "default"))
                                    : dice.of(VARIABLES));
                case TEXT ->
                    texts.add(
                            operand.field().equals("signature")
                                    ? CovmFuzzing.SIGNATURE
                                    : dice.of(List.of("yes", dice.isBold() ? "caf\u00e9 # 1" : "caf\u00e9")));
            }
        }
        return new Op.Plain(opcode, texts, numbers, 0);
    }

    private Op constant() {
        return push(
                dice.boldly(dice.isWild() ? 40 : 10)
                        ? dice.of(ODD)
                        : dice.percent(75) ? dice.between(0, 3) : dice.of(FINITE));
    }

    static Op push(double value) {
        return new Op.Plain(Opcode.PUSH, List.of(), List.of(value), 0);
    }

    private static Op plain(Opcode opcode, String... texts) {
        return new Op.Plain(opcode, List.of(texts), List.of(), 0);
    }

    @SafeVarargs
    private static List<Op> join(List<Op>... parts) {
        List<Op> all = new ArrayList<>();
        for (List<Op> part : parts) {
            all.addAll(part);
        }
        return all;
    }
}
