package org.vmtck.tools.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Mistakes;
import org.vmtck.spec.Step;

/** Leads a sound program into a corner that no compiler would, where any answer may do but a crash will not. */
public final class Damage {
    private static final List<Long> EDGES = List.of(0L, 1L, 255L, 65_535L, -1L, (long) Integer.MAX_VALUE);

    private Damage() {}

    /** With another value for one plain number of the program under the key, such as an operand, unless its shape forbids that. */
    public static Step to(Step step, String key, Dice dice) {
        Shape shape = step.command().arguments().field(key).orElseThrow().shape();
        return new Step(
                step.command(),
                step.arguments().with(key, to(step.arguments().get(key), shape, dice)),
                Data.Fields.NONE,
                0);
    }

    private static Data to(Data program, Shape shape, Dice dice) {
        List<UnaryOperator<Data>> places = new ArrayList<>();
        List<Long> numbers = new ArrayList<>();
        Candidates.visit(program, whole -> whole, (part, putBack) -> {
            if (part instanceof Data.Int number) {
                places.add(putBack);
                numbers.add(number.value());
            }
        });
        if (places.isEmpty()) {
            return program;
        }
        int place = dice.between(0, places.size() - 1);
        long other = dice.percent(25)
                ? dice.of(EDGES)
                : dice.percent(50) ? dice.of(numbers) : numbers.get(place) + dice.of(List.of(-1, 1));
        return new Mistakes()
                .attempt(() -> Reading.ofWire("").read(shape, places.get(place).apply(new Data.Int(other))))
                .orElse(program);
    }
}
