package org.vmtck;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.vmtck.junit.CaseTests;
import org.vmtck.play.Plan;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.spec.Case;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;

/** Every built-in YAML case, as a test of its own, on every variant of its machine's reference. */
class ConformanceTest {
    @TestFactory
    Stream<DynamicNode> cases() {
        return Machine.inEveryEdition()
                .flatMap(machine -> machine.variants().stream().map(variant -> on(machine, variant)));
    }

    private static DynamicNode on(Machine machine, String variant) {
        Implementation reference = machine.reference(new ReferenceOptions(ReferenceOptions.DEFAULT_MAX_STEPS, variant));
        List<Case> cases = Kit.builtIn(machine.slug()).stream()
                .filter(each -> each.source() == Case.Source.YAML)
                .toList();
        CaseTests tests = new CaseTests(Plan.of(machine, cases, true), () -> new LocalConnection(reference));
        return org.junit.jupiter.api.DynamicContainer.dynamicContainer(machine.slug() + " " + variant, tests.tests());
    }
}
