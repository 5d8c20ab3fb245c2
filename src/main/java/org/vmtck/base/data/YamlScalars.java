package org.vmtck.base.data;

import java.util.regex.Pattern;

/** Types a plain scalar by the core schema of YAML 1.2. */
public final class YamlScalars {
    private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9]+|0x[0-9a-fA-F]+|0o[0-7]+");
    private static final Pattern DECIMAL = Pattern.compile(
            "[-+]?(\\.[0-9]++|[0-9]++(\\.[0-9]*+)?)([eE][-+]?[0-9]++)?|[-+]?\\.(inf|Inf|INF)|\\.(nan|NaN|NAN)");

    private YamlScalars() {}

    public static Data typed(String text) {
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> new Data.Null();
            case "true", "True", "TRUE" -> new Data.Bool(true);
            case "false", "False", "FALSE" -> new Data.Bool(false);
            default -> text.charAt(0) > '9' ? new Data.Text(text) : number(text);
        };
    }

    /** Whether a tag of the core schema says no more than the text does. */
    static boolean isOf(String tag, String text) {
        return switch (tag) {
            case "!!null" -> typed(text) instanceof Data.Null;
            case "!!bool" -> typed(text) instanceof Data.Bool;
            case "!!int" -> WHOLE.matcher(text).matches();
            case "!!float" ->
                !WHOLE.matcher(text).matches() && DECIMAL.matcher(text).matches();
            default -> false;
        };
    }

    private static Data number(String text) {
        if (!WHOLE.matcher(text).matches()) {
            return DECIMAL.matcher(text).matches() ? new Data.Decimal(text) : new Data.Text(text);
        }
        int radix = text.startsWith("0x") ? 16 : text.startsWith("0o") ? 8 : 10;
        try {
            return new Data.Int(Long.parseLong(radix == 10 ? text : text.substring(2), radix));
        } catch (NumberFormatException beyond64Bits) {
            return new Data.Decimal(text);
        }
    }
}
