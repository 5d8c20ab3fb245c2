package org.vmtck.machines.telltale.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.text.Printable;
import org.vmtck.machines.telltale.api.Event;
import org.vmtck.machines.telltale.api.State;

/** Draws a trace with a column for each role: an arrow for each message sent, and a note where a coroutine ends. */
public final class SequenceChart {
    private static final int LONGEST_NAME = 24;
    private static final int MOST_ROLES = 40;

    private final State state;
    private final List<String> roles;
    private final int width;

    public SequenceChart(State state) {
        List<Event.Sent> sent = state.trace().stream()
                .filter(Event.Sent.class::isInstance)
                .map(Event.Sent.class::cast)
                .toList();
        this.state = state;
        this.roles = Stream.concat(
                        state.coroutines().stream().map(State.Coroutine::role),
                        sent.stream().map(Event.Sent::to))
                .distinct()
                .limit(MOST_ROLES)
                .toList();
        this.width = 8
                + Stream.concat(roles.stream(), sent.stream().map(Event.Sent::label))
                        .mapToInt(name -> shown(name).length())
                        .reduce(4, Math::max);
    }

    public List<String> lines() {
        StringBuilder head = lifelines();
        roles.forEach(role -> put(head, column(role), shown(role)));
        Stream<String> rows = state.trace().stream()
                .flatMap(event ->
                        row(event).map(row -> String.format(Locale.ROOT, "%4d  %s", event.tick(), row)).stream());
        return Stream.concat(Stream.of("tick  " + head), rows)
                .map(String::stripTrailing)
                .toList();
    }

    private Optional<String> row(Event event) {
        if (event instanceof Event.Sent sent) {
            return Optional.of(arrow(sent));
        }
        if (event instanceof Event.Halted halted) {
            return Optional.of(note(halted.coroId(), "halts"));
        }
        return event instanceof Event.Faulted faulted
                ? Optional.of(note(faulted.coroId(), "faults"))
                : Optional.empty();
    }

    private String arrow(Event.Sent sent) {
        StringBuilder row = lifelines();
        int from = column(sent.from());
        int to = column(sent.to());
        if (from < 0 || to < 0 || from == to) {
            return row + shown(sent.from()) + " -> " + shown(sent.to()) + ": " + shown(sent.label());
        }
        put(row, Math.min(from, to) + 1, "-".repeat(Math.abs(to - from) - 1));
        put(row, Math.min(from, to) + 3, " " + shown(sent.label()) + " ");
        put(row, from < to ? to - 1 : to + 1, from < to ? ">" : "<");
        return row.toString();
    }

    private String note(int coroutine, String text) {
        StringBuilder row = lifelines();
        String role = state.coroutines().get(coroutine).role();
        return column(role) < 0
                ? row + shown(role) + " " + text
                : put(row, column(role), text).toString();
    }

    private StringBuilder lifelines() {
        return new StringBuilder(("|" + " ".repeat(width - 1)).repeat(roles.size()));
    }

    /** Negative for a role that has none. */
    private int column(String role) {
        return roles.indexOf(role) * width;
    }

    private static StringBuilder put(StringBuilder row, int at, String text) {
        return row.replace(at, at + text.length(), text);
    }

    private static String shown(String name) {
        return Printable.shorten(Printable.line(name), LONGEST_NAME);
    }
}
