package org.vmtck.spec.suite;

import java.util.LinkedHashMap;
import java.util.Map;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.Suggestion;

/** The labels, or other names, that an assembly text defines. */
public final class Symbols {
    private final String what;
    private final Reading reading;
    private final Map<String, Integer> known = new LinkedHashMap<>();

    public Symbols(String what, Reading reading) {
        this.what = what;
        this.reading = reading;
    }

    /** One that starts with a digit is the index that a disassembler prints, and is ignored. */
    public void define(String name, int value, int line) {
        if (!Character.isDigit(name.charAt(0)) && known.putIfAbsent(name, value) != null) {
            reading.mistake(line, "the " + what + " '" + name + "' is repeated; rename one");
        }
    }

    /** For names that may be repeated, where the first counts. */
    public void offer(String name, int value) {
        known.putIfAbsent(name, value);
    }

    /** The number for a name. Anything but text comes back as it is. */
    public Data resolve(Data operand) {
        if (!(operand instanceof Data.Text name)) {
            return operand;
        }
        if (!known.containsKey(name.value())) {
            reading.mistake(reading.origin(operand).line(), Suggestion.unknown(what, name.value(), known.keySet()));
        }
        return reading.inPlaceOf(operand, new Data.Int(known.getOrDefault(name.value(), 0)));
    }
}
