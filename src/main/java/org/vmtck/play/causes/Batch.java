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
 * @param complaints each with the command that it is about
 * @param faults the gists of those whose fault is wrong
 * @param gists those of the others
 */
record Batch(
        List<Witness> failures,
        Optional<String> suspect,
        BitSet marks,
        Set<String> files,
        Set<String> complaints,
        Set<String> faults,
        Set<String> gists) {

    /** Comparing them takes quadratic time, so where there would be more, they are made coarser. */
    private static final int MOST = 300;

    private record Key(Verdict verdict, Optional<String> suspect, List<String> named, String complaint) {}

    static List<Batch> of(List<Witness> failures, Map<String, String> suspects, Spectrum spectrum) {
        Map<Key, List<Witness>> alike = Map.of();
        for (int coarseness = 0; coarseness < 3 && (alike.isEmpty() || alike.size() > MOST); coarseness++) {
            int level = coarseness;
            alike = failures.stream()
                    .collect(Collectors.groupingBy(
                            each -> key(each.result(), suspects, level), LinkedHashMap::new, Collectors.toList()));
        }
        return alike.entrySet().stream()
                .map(each -> of(each.getValue(), each.getKey().suspect(), spectrum))
                .toList();
    }

    private static Key key(CaseResult failed, Map<String, String> suspects, int coarseness) {
        Symptom symptom = Symptom.of(failed);
        boolean tellsItsCause = failed.verdict() == Verdict.UNSUPPORTED;
        return new Key(
                failed.verdict(),
                Optional.ofNullable(suspects.get(failed.id())),
                coarseness > 0 || tellsItsCause ? List.of() : failed.rules(),
                coarseness > 1 && !tellsItsCause ? "" : symptom.complaint());
    }

    private static Batch of(List<Witness> failures, Optional<String> suspect, Spectrum spectrum) {
        Set<String> files = new HashSet<>();
        Set<String> complaints = new HashSet<>();
        Set<String> faults = new HashSet<>();
        Set<String> gists = new HashSet<>();
        for (Witness each : failures) {
            Symptom symptom = Symptom.of(each.result());
            files.add(each.result().file());
            complaints.add(each.command() + " " + symptom.complaint());
            if (!symptom.gist().isEmpty()) {
                (each.result().detail().field().equals(Protocol.FAULT) ? faults : gists).add(symptom.gist());
            }
        }
        return new Batch(failures, suspect, spectrum.sharedBy(failures), files, complaints, faults, gists);
    }

    Verdict verdict() {
        return failures.get(0).result().verdict();
    }
}
