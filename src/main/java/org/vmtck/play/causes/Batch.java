package org.vmtck.play.causes;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Protocol;

/**
 * Failures that are so alike as to have one cause.
 *
 * @param suspect the rule that they are put down to
 * @param marks what they all have, as {@link Spectrum} numbers it
 * @param words those in any of their names, as {@link Vocabulary} numbers them
 * @param complaints each with the command that it is about
 * @param faults the gists of those whose fault is wrong
 * @param gists those of the others
 * @param messages those of the faults that they got
 */
record Batch(
        List<Witness> failures,
        Optional<String> suspect,
        BitSet marks,
        BitSet words,
        Set<String> complaints,
        Set<String> faults,
        Set<String> gists,
        Set<String> messages) {

    /** Comparing them takes quadratic time, so where there would be more, they are made coarser. */
    private static final int MOST = 300;

    private record Key(Verdict verdict, Optional<String> suspect, List<String> named, String complaint, String gist) {}

    static List<Batch> of(List<Witness> failures, Map<String, String> suspects, Spectrum spectrum, Vocabulary names) {
        Map<Key, List<Witness>> alike = Map.of();
        for (int coarseness = 0; coarseness < 4 && (alike.isEmpty() || alike.size() > MOST); coarseness++) {
            int level = coarseness;
            alike = failures.stream()
                    .collect(Collectors.groupingBy(
                            each -> key(each.result(), suspects, level), LinkedHashMap::new, Collectors.toList()));
        }
        return alike.entrySet().stream()
                .map(each -> of(each.getValue(), each.getKey().suspect(), spectrum, names))
                .toList();
    }

    private static Key key(CaseResult failed, Map<String, String> suspects, int coarseness) {
        Symptom symptom = Symptom.of(failed);
        boolean tellsItsCause = failed.verdict() == Verdict.UNSUPPORTED;
        return new Key(
                failed.verdict(),
                Optional.ofNullable(suspects.get(failed.id())),
                coarseness > 1 || tellsItsCause ? List.of() : failed.rules(),
                coarseness > 2 && !tellsItsCause ? "" : symptom.complaint(),
                coarseness > 0 ? "" : symptom.gist());
    }

    private static Batch of(List<Witness> failures, Optional<String> suspect, Spectrum spectrum, Vocabulary names) {
        Set<String> messages = new HashSet<>();
        Set<String> complaints = new HashSet<>();
        Set<String> faults = new HashSet<>();
        Set<String> gists = new HashSet<>();
        for (Witness each : failures) {
            Symptom symptom = Symptom.of(each.result());
            Symptom.faultMessage(each.result()).ifPresent(messages::add);
            complaints.add(each.command() + " " + symptom.complaint());
            if (!symptom.gist().isEmpty()) {
                (each.result().detail().field().equals(Protocol.FAULT) ? faults : gists).add(symptom.gist());
            }
        }
        return new Batch(
                failures,
                suspect,
                spectrum.sharedBy(failures),
                names.wordsOf(failures),
                complaints,
                faults,
                gists,
                messages);
    }

    Verdict verdict() {
        return failures.get(0).result().verdict();
    }
}
