package org.vmtck.machines.rvm.trace;

import static org.vmtck.machines.rvm.trace.ValueFacts.members;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.protocol.BuiltinFeatures;
import org.vmtck.machines.rvm.vm.Change;
import org.vmtck.machines.rvm.vm.Containers;

/** What a builtin's arguments and result say of the rules that decide it. Where the real VM has a bug, none does. */
record BuiltinFacts(Observation seen, String name, Facts facts) {
    private static final Set<String> TAKE_INTEGERS =
            Set.of("numbers.range", "numbers.range_step", "rand.intn", "substring", "array.slice", "format_int");
    private static final String NUMERAL = "-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][-+]?\\d++)?";
    private static final String SHORT_NUMERAL = "-?(?:\\d{1,18}|[\\d.]{1,15}(?:[eE][-+]?0*+[0-7]?)?)";

    void note(Optional<Value> result) {
        List<Value> arguments = seen.read();
        if (arguments.isEmpty() || arguments.contains(Value.UNDEFINED)) {
            facts.is("refuses", arguments.isEmpty() && result.isPresent());
            return;
        }
        Value first = arguments.get(0);
        Value answer = result.orElse(Value.UNDEFINED);
        boolean picksFromNone = Set.of("max", "min").contains(name)
                && (first.equals(new Value.Array(List.of())) || first.equals(new Value.Set(List.of())));
        facts.is("builtin:" + name);
        facts.is("refuses", result.equals(Optional.of(Value.UNDEFINED)) && !picksFromNone);
        facts.decides("NUMBER.2", ValueFacts.overflows(answer));
        facts.unspecified(
                BuiltinFeatures.of(name).isPresent() && arguments.stream().anyMatch(ValueFacts::holdsUndefined));
        facts.doubtful(TAKE_INTEGERS.contains(name) && arguments.stream().anyMatch(BuiltinFacts::isHuge));
        if (first instanceof Value.Str text) {
            ofText(text.value(), result);
        } else {
            ofOthers(first, answer);
        }
    }

    private void ofText(String text, Optional<Value> result) {
        switch (name) {
            case "count" -> facts.is("wide-character", text.codePoints().anyMatch(Character::isSupplementaryCodePoint));
            case "upper", "lower" -> casing(text, result);
            case "indexof", "indexof_n" -> facts.is("seeks-nothing", argument(1).equals(new Value.Str("")));
            case "strings.count" -> mended(argument(1) instanceof Value.Str sought && overlaps(text, sought.value()));
            case "substring" -> facts.unspecified(hasAFraction());
            case "rand.intn" ->
                facts.doubtful(
                        argument(1) instanceof Value.Num bound && bound.toDouble() != 0 && bound.toDouble() != 1);
            case "to_number" -> {
                facts.is("odd-numeral", !text.matches(NUMERAL) && text.matches("(?is).*(?:\\d|inf|nan).*"));
                facts.doubtful(text.strip().matches(NUMERAL) && !text.strip().matches(SHORT_NUMERAL));
            }
            case "sprintf" -> {
                if (argument(1) instanceof Value.Array values) {
                    new SprintfFacts(text, values.items(), isMended(), facts).note(result);
                }
            }
            case "object.subset" -> subset(argument(0), argument(1), false);
            default -> {}
        }
    }

    private void ofOthers(Value first, Value answer) {
        switch (name) {
            case "sum", "product" -> total(members(first).toList(), answer);
            case "max", "min", "sort" -> order(first);
            case "array.slice" ->
                facts.unspecified(hasAFraction() && seen.execution().settings().strict());
            case "format_int" ->
                facts.unspecified(first instanceof Value.Real real && real.value() > -1 && real.value() < 0);
            case "numbers.range", "numbers.range_step" -> {
                facts.doubtful(
                        answer.depth() > 0 && first instanceof Value.Real); // the real VM starts it with that double
                facts.is(
                        "endless-range",
                        first instanceof Value.Num a
                                && argument(1) instanceof Value.Num b
                                && Math.abs(a.toDouble() - b.toDouble()) >= 0x1p63);
                mended(argument(2) instanceof Value.Num step && step.toDouble() <= 0);
            }
            case "strings.replace_n" -> facts.is("patterns-meet", patternsMeet(first));
            case "object.subset" -> subset(first, argument(1), false);
            case "json.filter", "json.remove" -> paths(first);
            default -> {}
        }
    }

    private Value argument(int index) {
        return index < seen.read().size() ? seen.read().get(index) : Value.UNDEFINED;
    }

    private boolean isMended() {
        return seen.has(Change.MENDED_BUILTINS);
    }

    /** For where regorus 0.9.1 miscounts or panics, and a later edition does not. */
    private void mended(boolean applies) {
        facts.is("mended", applies);
        facts.unspecified(applies && !isMended());
    }

    private static boolean isHuge(Value value) {
        return value instanceof Value.Num number && !(Math.abs(number.toDouble()) < 0x1p53);
    }

    private boolean hasAFraction() {
        return seen.read().stream().anyMatch(value -> value instanceof Value.Real real && real.value() % 1 != 0);
    }

    private void casing(String text, Optional<Value> result) {
        int[] simple = text.codePoints()
                .map(name.equals("upper") ? Character::toUpperCase : Character::toLowerCase)
                .toArray();
        facts.is(
                "special-casing",
                result.filter(cased -> !cased.equals(new Value.Str(new String(simple, 0, simple.length))))
                        .isPresent());
    }

    private static boolean overlaps(String text, String sought) {
        return sought.isEmpty()
                || IntStream.range(1, sought.length())
                        .anyMatch(shift -> sought.startsWith(sought.substring(shift))
                                && text.contains(sought.substring(0, shift) + sought));
    }

    /** Whether the order of the replacements could matter. */
    private static boolean patternsMeet(Value patterns) {
        List<Value.Pair> pairs = Containers.elements(patterns);
        return pairs.stream()
                .anyMatch(one -> pairs.stream()
                        .anyMatch(other -> !one.equals(other)
                                && (meet(one.key(), other.key()) || meet(one.key(), other.value()))));
    }

    private static boolean meet(Value key, Value other) {
        return key instanceof Value.Str a
                && other instanceof Value.Str b
                && (b.value().isEmpty()
                        || a.value().chars().anyMatch(c -> b.value().indexOf(c) >= 0));
    }

    private void total(List<Value> members, Value answer) {
        if (!(answer instanceof Value.Num total)) {
            return;
        }
        List<Value.Num> numbers = members.stream().map(Value.Num.class::cast).toList();
        double largest = numbers.stream()
                .mapToDouble(each -> Math.max(1, Math.abs(each.toDouble())))
                .reduce(1, name.equals("sum") ? Math::max : (a, b) -> a * b);
        boolean rounds = numbers.stream().anyMatch(Value.Real.class::isInstance)
                && !Stream.concat(numbers.stream(), Stream.of(total)).allMatch(ValueFacts::isADouble);
        facts.unspecified(total instanceof Value.Real && !Double.isFinite(total.toDouble()));
        facts.decides("NUMBER.2", largest > 0x1p60);
        facts.decides("NUMBER.3", rounds);
        facts.decides("NUMBER.4", rounds && total instanceof Value.Int);
    }

    private void order(Value collection) {
        if (collection instanceof Value.Obj) {
            return;
        }
        Facts order = new Facts(facts.trace());
        Value.Set distinct = new Value.Set(members(collection).toList());
        List<Value> sorted = distinct.members();
        IntStream.range(1, sorted.size()).forEach(i -> ValueFacts.comparison(sorted.get(i - 1), sorted.get(i), order));
        facts.decides("ORDER.5", ValueFacts.holdsUndefined(collection));
        facts.decides(
                "ORDER.3",
                ValueFacts.isSortedAcrossKinds(distinct) || order.words().contains("mixed-members"));
    }

    private void subset(Value whole, Value part, boolean isNested) {
        boolean setInArray = whole instanceof Value.Array && part instanceof Value.Set;
        boolean areAlike = whole.depth() > 0 && whole.getClass() == part.getClass();
        facts.is("odd-pair", isNested ? setInArray : !setInArray && !areAlike);
        mended(whole instanceof Value.Array && part.equals(new Value.Array(List.of())));
        if (whole instanceof Value.Obj && part instanceof Value.Obj object) {
            object.pairs().forEach(pair -> subset(Containers.index(whole, pair.key()), pair.value(), true));
        }
    }

    /** The real VM mishandles all but plain paths, and of two it keeps only the longer. */
    private void paths(Value document) {
        List<List<Value>> paths = members(argument(1))
                .filter(path -> path instanceof Value.Str || path instanceof Value.Array)
                .map(path -> path instanceof Value.Str text
                        ? Arrays.stream(text.value().split("/", -1))
                                .<Value>map(Value.Str::new)
                                .toList()
                        : members(path).toList())
                .toList();
        boolean areNested = paths.stream()
                .anyMatch(path ->
                        IntStream.range(0, path.size()).anyMatch(length -> paths.contains(path.subList(0, length))));
        facts.unspecified(document instanceof Value.Obj
                && ((areNested && name.equals("json.filter"))
                        || !paths.stream().allMatch(path -> isPlain(path, document))));
    }

    /** Whether each step is a name or one digit, and leads into a collection or nowhere. */
    private static boolean isPlain(List<Value> path, Value document) {
        Value at = document;
        for (Value step : path) {
            if (!(step instanceof Value.Str name && name.value().matches("\\d|\\p{L}[^~]*+"))
                    || (at.depth() == 0 && !(at instanceof Value.Undefined))) {
                return false;
            }
            boolean isAnIndex = at instanceof Value.Array && name.value().matches("\\d");
            at = Containers.index(at, isAnIndex ? new Value.Int(Integer.parseInt(name.value())) : step);
        }
        return !path.isEmpty();
    }
}
