package org.vmtck.tools.fuzz;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.data.Origins;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.Mistakes;
import org.vmtck.spec.Chunks;
import org.vmtck.spec.Command;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Step;

/** The ways to make a case smaller: fewer steps, the machine's own ways, and plainer data. */
final class Candidates {
    private final Machine machine;
    private final Fuzzing fuzzing;

    Candidates(Machine machine) {
        this.machine = machine;
        this.fuzzing = machine.fuzzing();
    }

    /** The boldest first, and each made only when it is asked for. */
    Iterator<List<Step>> of(List<Step> steps) {
        List<Supplier<Optional<List<Step>>>> candidates = new ArrayList<>();
        Chunks.removed(steps).filter(rest -> !rest.isEmpty()).forEach(rest -> candidates.add(() -> Optional.of(rest)));
        for (Function<Data, Stream<Data>> way :
                List.<Function<Data, Stream<Data>>>of(this::machineForms, Candidates::plainerForms)) {
            for (int i = steps.size() - 1; i >= 0; i--) {
                int index = i;
                if (IntStream.range(0, i).anyMatch(earlier -> repeats(steps, index, earlier))) {
                    continue;
                }
                visit(
                        steps.get(i).arguments(),
                        whole -> whole,
                        (part, putBack) -> way.apply(part)
                                .forEach(form -> candidates.add(() -> replaced(steps, index, putBack.apply(form)))));
            }
        }
        long weight = weight(steps);
        return candidates.stream()
                .map(Supplier::get)
                .flatMap(Optional::stream)
                .filter(each -> weight(each) < weight)
                .iterator();
    }

    /** Every candidate weighs less than its case, so shrinking ends. */
    long weight(List<Step> steps) {
        long bytes = 0;
        for (Step step : steps) {
            for (byte each : Json.line(step.request())) {
                bytes += Byte.toUnsignedInt(each);
            }
        }
        return ((long) fuzzing.size(steps) << Integer.SIZE) + bytes;
    }

    private Stream<Data> machineForms(Data part) {
        return part instanceof Data.Fields fields ? fuzzing.smaller(fields).map(Data.class::cast) : Stream.empty();
    }

    private static Stream<Data> plainerForms(Data part) {
        if (part instanceof Data.Fields fields) {
            return Stream.concat(
                    fields.map().keySet().stream().map(fields::without),
                    Stream.concat(
                            Stream.of(new Data.Int64(0)),
                            fields.map().values().stream().flatMap(Candidates::members)));
        }
        if (part instanceof Data.Items list) {
            return Stream.concat(Chunks.removed(list.items()).map(Data.Items::new), members(list));
        }
        if (part instanceof Data.Int64 number) {
            return LongStream.of(0, 1, -1, 2, number.value() / 256, number.value() / 10)
                    .mapToObj(Data.Int64::new);
        }
        if (part instanceof Data.Text text) {
            return Chunks.removed(text.value()
                            .codePoints()
                            .mapToObj(Character::toString)
                            .toList())
                    .map(rest -> new Data.Text(String.join("", rest)));
        }
        return Stream.empty();
    }

    private static Stream<Data> members(Data data) {
        return data instanceof Data.Items list ? list.items().stream().limit(Chunks.MOST) : Stream.of(data);
    }

    /** Hands over each part, with the function that gives the whole arguments for another form of it. */
    static void visit(Data part, UnaryOperator<Data> putBack, BiConsumer<Data, UnaryOperator<Data>> visitor) {
        visitor.accept(part, putBack);
        if (part instanceof Data.Fields fields) {
            fields.map().forEach((key, value) -> visit(value, form -> putBack.apply(fields.with(key, form)), visitor));
        } else if (part instanceof Data.Items list) {
            // Of a long list, the end is what lies past a boundary.
            for (int i = Math.max(0, list.items().size() - Chunks.MOST);
                    i < list.items().size();
                    i++) {
                int index = i;
                visit(
                        list.items().get(i),
                        form -> putBack.apply(new Data.Items(with(list.items(), index, form))),
                        visitor);
            }
        }
    }

    // Reading the arguments back as a suite's proves that a finding's file will load.
    private Optional<List<Step>> replaced(List<Step> steps, int index, Data arguments) {
        Command command = steps.get(index).command();
        Mistakes mistakes = new Mistakes();
        Reading asSuite = new Reading(Reading.Mode.SUITE, new Origins(""), mistakes, new Reading.Needs());
        return mistakes.attempt(() -> Reading.ofWire("").read(command.arguments(), arguments))
                .map(sent -> asSuite.read(command.arguments(), machine.spell(sent)))
                .filter(unused -> mistakes.count() == 0)
                .map(read -> withArguments(steps, index, read));
    }

    private static List<Step> withArguments(List<Step> steps, int index, Data.Fields arguments) {
        Step changed = steps.get(index);
        String[] keys = changed.arguments().map().keySet().toArray(String[]::new);
        List<Step> copy = new ArrayList<>(steps);
        for (int i = index; i < steps.size(); i++) {
            Step step = steps.get(i);
            if (i == index || repeats(steps, i, index)) {
                copy.set(
                        i,
                        new Step(
                                step.command(),
                                arguments.withAll(step.arguments().without(keys)),
                                Data.Fields.NONE,
                                0));
            }
        }
        return copy;
    }

    /** A step that runs an earlier one's program in another way shrinks along with it, so that a law still relates the two. */
    private static boolean repeats(List<Step> steps, int later, int earlier) {
        Map<String, Data> first = steps.get(earlier).arguments().map();
        return !first.isEmpty()
                && steps.stream().map(Step::expect).anyMatch(Matchers::namesAStep)
                && steps.get(later).arguments().map().entrySet().containsAll(first.entrySet());
    }

    private static <T> List<T> with(List<T> list, int index, T member) {
        List<T> copy = new ArrayList<>(list);
        copy.set(index, member);
        return copy;
    }
}
