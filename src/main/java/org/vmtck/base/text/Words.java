package org.vmtck.base.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Enum constants as files and flags spell them: TIMED_OUT is "timed-out". */
public final class Words {
    private Words() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> List<String> all(Class<E> type) {
        return Arrays.stream(type.getEnumConstants()).map(Words::of).toList();
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String what, String word) {
        for (E constant : type.getEnumConstants()) {
            if (of(constant).equals(word)) {
                return constant;
            }
        }
        throw new BadInput(Suggestion.unknown(what, word, all(type)));
    }

    /** TIMED_OUT is "TimedOut". */
    public static String camel(Enum<?> constant) {
        StringBuilder camel = new StringBuilder();
        boolean startsAWord = true;
        for (int i = 0; i < constant.name().length(); i++) {
            char letter = constant.name().charAt(i);
            if (letter != '_') {
                camel.append(startsAWord ? letter : Character.toLowerCase(letter));
            }
            startsAWord = letter == '_';
        }
        return camel.toString();
    }

    /** The constant that {@link #camel} spells so. The word must be one of them. */
    public static <E extends Enum<E>> E parseCamel(Class<E> type, String word) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> camel(constant).equals(word))
                .findAny()
                .orElseThrow();
    }

    public static <E extends Enum<E>> List<String> camels(Class<E> type) {
        return Arrays.stream(type.getEnumConstants()).map(Words::camel).toList();
    }
}
