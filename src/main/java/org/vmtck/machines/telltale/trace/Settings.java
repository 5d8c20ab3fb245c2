package org.vmtck.machines.telltale.trace;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.syntax.Form;
import org.vmtck.machines.telltale.vm.Opcode;
import org.vmtck.spec.Protocol;

/**
 * The configuration and the handler's script, as words for cues. A setting is {@code KEY:default}, {@code KEY:NAME}
 * or {@code KEY:given}. An entry for the call that an instruction makes is {@code handler:ANSWER} and {@code handler:KEY}.
 */
final class Settings {
    private static final List<String> GENERAL =
            List.of("num_registers", "initial_cost_budget", "instruction_cost", "output_condition_policy");
    private static final List<String> OF_MESSAGES = List.of(
            "buffer_mode",
            "buffer_capacity",
            "buffer_policy",
            "monitor_mode",
            "payload_validation_mode",
            "max_payload_bytes");

    private final Map<Opcode, Set<String>> words = new EnumMap<>(Opcode.class);
    private Data.Fields config = Data.Fields.NONE;
    private List<Data.Fields> script = List.of();

    void update(Data.Fields arguments) {
        config = arguments.has("config") ? arguments.fields("config") : config;
        script = arguments.has("handler") ? arguments.records("handler", entry -> entry) : script;
        words.clear();
    }

    void addTo(Attempt attempt) {
        attempt.facts.addAll(words.computeIfAbsent(attempt.opcode, opcode -> switch (opcode) {
            case SEND, OFFER -> words("send", OF_MESSAGES);
            case RECEIVE, CHOOSE -> words("recv", OF_MESSAGES);
            case INVOKE -> words("step", List.of());
            case NOMINAL_COMMAND -> words("command", List.of());
            case ACQUIRE, RELEASE -> words(Words.of(opcode), List.of());
            case OPEN -> words("", List.of("monitor_mode", "max_sessions"));
            case FORK -> words("", List.of("speculation_enabled"));
            case CHECK -> words("", List.of("flow_policy"));
            case SPAWN -> words("", List.of("max_coroutines"));
            default -> words("", List.of());
        }));
    }

    /** The words of a reply: {@code result:NAME} or {@code fault:CLASS}, and the settings that bound a load. */
    Set<String> wordsOf(Data.Fields reply) {
        return Set.of(
                reply.has(Protocol.FAULT)
                        ? "fault:" + reply.fields(Protocol.FAULT).text("class")
                        : "result:" + reply.text("result", ""),
                reply.fields("coroutines").map().size() > 1 ? "several-coroutines" : "one-coroutine",
                "load-" + word("max_sessions"),
                "load-" + word("max_coroutines"));
    }

    private Set<String> words(String call, List<String> keys) {
        Stream<String> entries = script.stream()
                .filter(entry -> entry.text("call").equals(call))
                .flatMap(entry -> Stream.concat(entry.map().keySet().stream(), entry.findText("answer").stream()))
                .map(word -> "handler:" + word);
        return Stream.concat(
                        entries, Stream.concat(GENERAL.stream(), keys.stream()).map(this::word))
                .collect(Collectors.toSet());
    }

    private String word(String key) {
        return key + ":"
                + config.find(key)
                        .map(value -> value instanceof Data.Text || value instanceof Data.Fields
                                ? Form.tagOf(value)
                                : "given")
                        .orElse("default");
    }
}
