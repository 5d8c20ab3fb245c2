package org.vmtck.play.known;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vmtck.base.text.Glob;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.KnownLine;
import org.vmtck.play.results.Standing;
import org.vmtck.spec.Case;

/**
 * One line of a known-failures list, less its comment.
 *
 * @param target a case id, a rule id or a glob of either; empty for a line without an entry
 * @param count the number of cases in brackets after a rule
 * @param manner the checksum after that number, as {@link Standing#mannerOf} gives it; empty if there is none
 */
record Entry(KnownLine.Kind kind, String target, OptionalInt count, String manner, String comment) {
    /** Heads the line that tells on which cases the counts were taken. */
    static final String COUNTED = "counted-on: ";

    /** Ends it if departures from conventions were counted too. */
    static final String STRICTLY = " strictly";

    private static final Pattern WORD = Pattern.compile("(wrong|crashes|hangs|flaky|skip):\\s++(.*)", Pattern.DOTALL);
    private static final Pattern COUNT =
            Pattern.compile("(\\S++)\\s++\\((\\d{1,9})\\s++cases?(?:,\\s++(\\p{XDigit}{4}))?\\)");

    static Entry of(String line, Set<String> ids) {
        // Text that is pasted from a page may hold no-break spaces. Only a case's name can mean one.
        boolean mayNameACase = line.contains(Case.ID_SEPARATOR) || Glob.isPattern(line);
        String whole = (mayNameACase ? line : line.replace('\u00A0', ' ')).strip();
        Matcher word = WORD.matcher(whole);
        boolean hasAWord = word.matches() && !ids.contains(uncommented(whole, ids));
        KnownLine.Kind kind = hasAWord ? Words.parse(KnownLine.Kind.class, "kind", word.group(1)) : KnownLine.Kind.ANY;
        String rest = hasAWord ? word.group(2) : whole;
        String target = uncommented(rest, ids);
        String comment = rest.substring(target.length()).strip();
        Matcher count = COUNT.matcher(target);
        return kind.isNarrow() && !target.contains(Case.ID_SEPARATOR) && count.matches()
                ? new Entry(
                        kind,
                        count.group(1),
                        OptionalInt.of(Integer.parseInt(count.group(2))),
                        requireNonNullElse(count.group(3), ""),
                        comment)
                : new Entry(kind, target, OptionalInt.empty(), "", comment);
    }

    Optional<String> countedOn() {
        return Optional.of(target)
                .filter(text -> kind == KnownLine.Kind.ANY && text.startsWith(COUNTED))
                .map(text -> text.substring(COUNTED.length()).strip());
    }

    /** Without the count or the comment. */
    String name() {
        return kind == KnownLine.Kind.ANY ? target : Words.of(kind) + ": " + target;
    }

    String line() {
        return name()
                + (count.isPresent()
                        ? " (" + Printable.count(count.getAsInt(), "case") + (manner.isEmpty() ? "" : ", " + manner)
                                + ")"
                        : "")
                + (comment.isEmpty() ? "" : "  " + comment);
    }

    // A case's name may hold " #" itself, so the longest part that is an id wins over the comment.
    private static String uncommented(String whole, Set<String> ids) {
        String entry = whole;
        for (int end = whole.lastIndexOf('#');
                end >= 0 && !ids.contains(entry);
                end = whole.lastIndexOf('#', end - 1)) {
            if (end == 0 || Character.isWhitespace(whole.charAt(end - 1))) {
                entry = whole.substring(0, end).strip();
            }
        }
        return entry;
    }
}
