package org.vmtck.tools.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Mistakes;

/** Leads a sound program into a corner that no compiler would, where any answer may do but a crash will not. */
public final class Damage {
    private static final List<Long> EDGES = List.of(0L, 1L, 255L, 65_535L, -1L, (long) Integer.MAX_VALUE);

    private Damage() {}

    /** With another value for one of its plain numbers, such as an operand or a size. It is whole if the shape forbids that. */
    public static Data to(Data program, Shape shape, Dice dice) {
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
