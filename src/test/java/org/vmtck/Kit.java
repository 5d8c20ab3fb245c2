package org.vmtck;

import java.util.List;
import java.util.function.Supplier;
import org.vmtck.load.Suites;
import org.vmtck.machines.rholang.api.RholangAdapter;
import org.vmtck.machines.rholang.protocol.AdapterSession;
import org.vmtck.results.CaseResult;
import org.vmtck.results.Results;
import org.vmtck.results.Shard;
import org.vmtck.run.Judge;
import org.vmtck.run.KnownFailures;
import org.vmtck.run.Player;
import org.vmtck.run.Restarts;
import org.vmtck.run.Runner;
import org.vmtck.spec.Case;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.suite.SuiteReader;
import org.vmtck.text.Location;
import org.vmtck.text.TextFile;
import org.vmtck.wire.LocalConnection;

/** What many tests need: the built-in cases, read once, and a run without the command line. */
public final class Kit {
    public static final Machine RHOLANG = Machine.named("rholang", new Location("", 0));
    public static final ReferenceOptions DEFAULTS = ReferenceOptions.defaults(RHOLANG);

    private static final class Loaded {
        static final List<Case> CASES = Suites.builtIn(RHOLANG).cases();
    }

    private Kit() {}

    public static List<Case> builtIn() {
        return Loaded.CASES;
    }

    public static List<Case> cases(String yaml) {
        return SuiteReader.read(new TextFile("suite.yaml", yaml), RHOLANG).cases();
    }

    public static Implementation reference() {
        return RHOLANG.reference(DEFAULTS);
    }

    public static Implementation of(Supplier<? extends RholangAdapter<?>> adapters) {
        return () -> new AdapterSession<>(adapters.get());
    }

    public static Results play(List<Case> cases, Implementation implementation, boolean strict) {
        Runner runner = new Runner(RHOLANG, cases, () -> new LocalConnection(implementation));
        runner.run(1, result -> {});
        return runner.results(strict, Shard.WHOLE, KnownFailures.none());
    }

    public static CaseResult play(Case single, Implementation implementation) {
        try (Player player = new Player(() -> new LocalConnection(implementation), new Restarts())) {
            return new Judge(RHOLANG, player.greeting()).judge(single, player.play(single));
        }
    }
}
