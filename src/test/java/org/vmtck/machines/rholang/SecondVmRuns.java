package org.vmtck.machines.rholang;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.Kit;
import org.vmtck.base.text.TextFile;
import org.vmtck.machines.rholang.second.Bug;
import org.vmtck.machines.rholang.second.Reach;
import org.vmtck.machines.rholang.second.SecondVm;
import org.vmtck.play.Plan;
import org.vmtck.play.causes.Diagnosis;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.known.KnownFailures;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Cause;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Shard;
import org.vmtck.play.results.Terms;
import org.vmtck.spec.Case;
import org.vmtck.spec.suite.Suite;

/** Whole strict runs of the second VM. A case that reaches none of a VM's switches keeps its sound result. */
final class SecondVmRuns {
    final Traces traces = new Traces(Kit.RHOLANG, Kit.builtIn());
    private final List<SoundPlay> sound =
            Kit.builtIn().parallelStream().map(SoundPlay::of).toList();

    private record SoundPlay(CaseResult result, Reach reach) {
        static SoundPlay of(Case single) {
            Reach reach = new Reach();
            return new SoundPlay(Kit.play(single, Kit.of(reach::newVm)), reach);
        }
    }

    Stream<CaseResult> sound() {
        return sound.stream().map(SoundPlay::result);
    }

    Results with(Set<Bug> bugs) {
        return play(() -> SecondVm.with(bugs), reach -> bugs.stream().anyMatch(reach::includes));
    }

    Results play(Supplier<SecondVm> vm, Predicate<Reach> reachesSwitch) {
        int[] reaching = IntStream.range(0, sound.size())
                .filter(index -> reachesSwitch.test(sound.get(index).reach()))
                .toArray();
        Results part =
                Kit.play(Arrays.stream(reaching).mapToObj(Kit.builtIn()::get).toList(), Kit.of(vm), true);
        List<CaseResult> all = new ArrayList<>(sound().toList());
        for (int i = 0; i < reaching.length; i++) {
            all.set(reaching[i], part.cases().get(i));
        }
        return part.withCases(all);
    }

    List<Cause> causes(Results results) {
        return Diagnosis.of(results, traces).causes().all();
    }

    /** The same verdicts under a list of known failures, with their causes. */
    Results under(String list, Results played) {
        return plan(list).diagnosed(marked(list, played));
    }

    Results marked(String list, Results played) {
        Plan plan = plan(list);
        List<CaseResult> marked = IntStream.range(0, sound.size())
                .mapToObj(i ->
                        plan.known().mark(Kit.builtIn().get(i), played.cases().get(i)))
                .toList();
        return plan.results(played.adapter(), marked, "");
    }

    String updated(String list, Results played) {
        return plan(list).update(under(list, played)).text();
    }

    Plan plan(String list) {
        KnownFailures known =
                KnownFailures.read(new TextFile("known.txt", list), new Suite(Kit.RHOLANG, Kit.builtIn()), traces);
        return new Plan(Kit.RHOLANG, Kit.builtIn(), Shard.WHOLE, true, known, Terms.NONE);
    }
}
