package org.vmtck.machines.rholang.second;

import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;

/** The key under which a name is stored, and whether a name is of a kind. */
final class Names extends Part {
    private static final Pattern SLASHES = Pattern.compile("/+");
    private static final Pattern PREFIX = Pattern.compile("^@\\d+:");
    private static final Pattern PREFIX_AND_ID = Pattern.compile("^(@\\d+:).*");

    Names(Switches switches) {
        super(switches);
    }

    String keyOf(String name) {
        if (name.length() > 255 && has(Bug.NAMES_ARE_CUT_AT_255_CHARACTERS)) {
            return name.substring(0, 255);
        }
        if (!name.toLowerCase(Locale.ROOT).equals(name) && has(Bug.NAMES_IGNORE_CASE)) {
            return name.toLowerCase(Locale.ROOT);
        }
        if (!Normalizer.isNormalized(name, Normalizer.Form.NFC) && has(Bug.NAMES_ARE_NORMALISED)) {
            return Normalizer.normalize(name, Normalizer.Form.NFC);
        }
        if (name.strip().length() < name.length() && has(Bug.NAMES_ARE_TRIMMED)) {
            return name.strip();
        }
        if (name.endsWith("/") && has(Bug.NAMES_LOSE_A_TRAILING_SLASH)) {
            return name.substring(0, name.length() - 1);
        }
        if (name.contains("//") && has(Bug.NAMES_MERGE_REPEATED_SLASHES)) {
            return SLASHES.matcher(name).replaceAll("/");
        }
        if (has(Bug.NAMES_OF_ONE_KIND_SHARE_AN_ENTRY)) {
            return PREFIX_AND_ID.matcher(name).replaceFirst("$1");
        }
        return has(Bug.NAMES_ARE_STORED_WITHOUT_THEIR_KIND)
                ? PREFIX.matcher(name).replaceFirst("")
                : name;
    }

    void checkKind(OptionalInt kind, String name) {
        if (kind.isPresent() ? !isOfKind(kind.getAsInt(), name) : needsKind(name)) {
            throw new Fault(FaultClass.KIND_MISMATCH, name + " is not of the kind given");
        }
    }

    private boolean needsKind(String name) {
        return (has(Bug.MISSING_KIND_IS_TAKEN_FOR_ZERO) && name.startsWith("@") && !name.startsWith("@0:"))
                || (has(Bug.EMPTY_NAME_IS_REFUSED) && name.isEmpty());
    }

    private boolean isOfKind(int kind, String name) {
        String prefix = "@" + kind + ":";
        if (!name.startsWith(prefix)) {
            return passesAnyway(kind, name);
        }
        String id = name.substring(prefix.length());
        return !(has(Bug.KIND_ENDS_AT_THE_LAST_COLON) && id.contains(":"))
                && !(has(Bug.KIND_NEEDS_A_NUMERIC_ID) && !id.matches("\\d+"));
    }

    private boolean passesAnyway(int kind, String name) {
        return has(Bug.UPSTREAM_IGNORES_KINDS)
                || (kind == 0 && has(Bug.KIND_ZERO_IS_NOT_CHECKED))
                || (has(Bug.KIND_IS_MATCHED_WITHOUT_ITS_COLON) && name.startsWith("@" + kind))
                || (has(Bug.KIND_IS_MATCHED_WITHOUT_ITS_AT_SIGN) && name.startsWith(kind + ":"))
                || (has(Bug.KIND_IS_MATCHED_ANYWHERE_IN_THE_NAME) && name.contains("@" + kind + ":"))
                || (has(Bug.KIND_MAY_HAVE_LEADING_ZEROS) && name.matches("@0+" + kind + ":.*"))
                || (has(Bug.KIND_IS_NOT_CHECKED_ON_A_PLAIN_NAME) && !name.startsWith("@"));
    }
}
