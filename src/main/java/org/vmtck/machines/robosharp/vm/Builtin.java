package org.vmtck.machines.robosharp.vm;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The 13 builtins, in the order of their ids. */
public enum Builtin {
    MOVE("move", 0),
    TURN_LEFT("turnLeft", 0),
    TURN_RIGHT("turnRight", 0),
    PICK("pick", 0),
    DROP("drop", 0),
    FRONT_IS_CLEAR("frontIsClear", 0),
    LEFT_IS_CLEAR("leftIsClear", 0),
    RIGHT_IS_CLEAR("rightIsClear", 0),
    PRINT("print", 1),
    COUNT("count", 1),
    ADD("add", 2),
    GET_LAST("getLast", 1),
    TAKE_LAST("takeLast", 1);

    public static final List<Builtin> BY_ID = List.of(values());
    public static final Map<String, Set<Builtin>> PROFILES = Map.of(
            "basic-movement", Set.of(MOVE, TURN_LEFT),
            "movement-turns", Set.of(MOVE, TURN_LEFT, TURN_RIGHT),
            "movement-print", Set.of(MOVE, TURN_LEFT, TURN_RIGHT, PRINT),
            "with-sensing", Set.of(MOVE, TURN_LEFT, TURN_RIGHT, FRONT_IS_CLEAR, LEFT_IS_CLEAR, RIGHT_IS_CLEAR, PRINT),
            "full", Set.copyOf(BY_ID));

    private final String text;
    private final int arguments;

    Builtin(String text, int arguments) {
        this.text = text;
        this.arguments = arguments;
    }

    /** LOAD.12. */
    static Set<Builtin> ofProfile(String id) {
        return PROFILES.getOrDefault(id.toLowerCase(Locale.ROOT), Set.copyOf(BY_ID));
    }

    public String text() {
        return text;
    }

    public int arguments() {
        return arguments;
    }
}
