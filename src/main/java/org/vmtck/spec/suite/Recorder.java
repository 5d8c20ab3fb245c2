package org.vmtck.spec.suite;

import io.cucumber.cucumberexpressions.Argument;
import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.datatable.CucumberDataTableException;
import io.cucumber.datatable.DataTable;
import io.cucumber.datatable.DataTableTypeRegistry;
import io.cucumber.datatable.DataTableTypeRegistryTableConverter;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import io.cucumber.messages.types.PickleTable;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistake;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Suggestion;

/**
 * Has a machine's steps write one scenario into a {@link Script}. Cucumber's runtime takes no part, so no setting in
 * the environment can filter scenarios away or upload a report.
 */
final class Recorder {
    private final Map<Class<?>, Supplier<?>> glue = new HashMap<>();
    private final List<Definition> definitions;
    private final Script script;

    /** One phrase of a vocabulary. */
    record Definition(Expression phrase, Method method) {}

    Recorder(List<Definition> definitions, Script script) {
        this.definitions = definitions;
        this.script = script;
    }

    static List<Definition> definitions(Class<?>... steps) {
        ExpressionFactory expressions = new ExpressionFactory(new ParameterTypeRegistry(Locale.ENGLISH));
        return Stream.of(steps)
                .flatMap(type -> Stream.of(type.getMethods()))
                .flatMap(method -> Stream.of(
                                Stream.of(method.getAnnotationsByType(Given.class))
                                        .map(Given::value),
                                Stream.of(method.getAnnotationsByType(When.class))
                                        .map(When::value),
                                Stream.of(method.getAnnotationsByType(Then.class))
                                        .map(Then::value))
                        .flatMap(Function.identity())
                        .map(phrase -> new Definition(expressions.createExpression(phrase), method)))
                .toList();
    }

    /** Throws {@link BadInput} unless just one phrase fits the step. */
    void record(PickleStep step, Location at) {
        String text = step.getText();
        List<Definition> fitting = definitions.stream()
                .filter(each -> each.phrase().match(text).isPresent())
                .toList();
        if (fitting.isEmpty()) {
            throw new BadInput(
                    at,
                    "unknown step '" + Printable.shorten(text, 120) + "'; did you mean '" + nearest(text) + "'?",
                    Mistake.Kind.STRANGE_WORD);
        }
        if (fitting.size() > 1) {
            throw new BadInput(at, "the step '" + text + "' can be read in two ways; reword the text in it");
        }
        Method method = fitting.get(0).method();
        Stream<?> words =
                fitting.get(0).phrase().match(text).orElseThrow().stream().map(Argument::getValue);
        try {
            script.moveTo(at.line());
            Stream<?> below = step.getArgument().stream().flatMap(argument -> below(argument, method));
            method.invoke(
                    instance(method.getDeclaringClass()).get(),
                    Stream.concat(words, below).toArray());
        } catch (ReflectiveOperationException | IllegalArgumentException | CucumberDataTableException misfit) {
            throw new BadInput(
                    at,
                    "the step '" + text + "' "
                            + (step.getArgument().isEmpty()
                                    ? "needs a doc string or a table below it"
                                    : "does not take what stands below it"));
        }
    }

    private Supplier<?> instance(Class<?> steps) throws ReflectiveOperationException {
        if (!glue.containsKey(steps)) {
            glue.put(steps, Optional.of(steps.getConstructor(Script.class).newInstance(script))::get);
        }
        return glue.get(steps);
    }

    /** A table of one cell serves for a doc string. */
    private static Stream<?> below(PickleStepArgument argument, Method method) {
        boolean takesATable = List.of(method.getParameterTypes()).contains(DataTable.class);
        return Stream.concat(
                argument.getDocString().stream().map(text -> text.getContent()),
                argument.getDataTable().stream()
                        .map(Recorder::table)
                        .map(table -> takesATable ? table : table.<String>convert(String.class, false)));
    }

    /** An empty cell is null, as it is under Cucumber's own runner. */
    private static DataTable table(PickleTable table) {
        return DataTable.create(
                table.getRows().stream()
                        .map(row -> row.getCells().stream()
                                .map(cell -> cell.getValue().isEmpty() ? null : cell.getValue())
                                .toList())
                        .toList(),
                new DataTableTypeRegistryTableConverter(new DataTableTypeRegistry(Locale.ENGLISH)));
    }

    private String nearest(String text) {
        List<String> phrases = definitions.stream()
                .map(each ->
                        each.phrase().getSource().replace("{string}", "\"...\"").replaceAll("\\{\\w*}", "..."))
                .sorted()
                .toList();
        return Suggestion.nearest(text.replaceAll("\"[^\"]*+\"", "\"...\""), phrases)
                .orElse("");
    }
}
