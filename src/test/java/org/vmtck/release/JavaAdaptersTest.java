package org.vmtck.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vmtck.Kit;
import org.vmtck.base.text.BadInput;
import org.vmtck.machines.rvm.api.Fault;
import org.vmtck.machines.rvm.api.FaultClass;
import org.vmtck.machines.rvm.api.RvmAdapter;
import org.vmtck.machines.rvm.protocol.AdapterSession;
import org.vmtck.machines.rvm.protocol.Reference;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Tracer;
import org.vmtck.machines.telltale.api.TelltaleAdapter;
import org.vmtck.machines.telltale.protocol.Commands;
import org.vmtck.play.Plan;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.spec.Case;
import org.vmtck.spec.Implementation;

/** The references of machines with editions have wider types than a vendor's class sees. Here they are held to the latter. */
class JavaAdaptersTest {
    private static <T> T seenAs(Class<T> api, T reference) {
        return api.cast(Proxy.newProxyInstance(api.getClassLoader(), new Class<?>[] {api}, (proxy, method, given) -> {
            try {
                return method.invoke(reference, given);
            } catch (InvocationTargetException thrown) {
                throw thrown.getCause() instanceof org.vmtck.machines.rvm.vm.Fault own
                        ? new Fault(
                                FaultClass.valueOf(
                                        own.faultClass().orElseThrow().name()),
                                own.getMessage())
                        : thrown.getCause();
            }
        }));
    }

    private static void assertPasses(String name, Implementation vendor) {
        List<Case> all = Kit.builtIn(name);
        List<Case> some =
                IntStream.range(0, all.size() / 5).mapToObj(i -> all.get(5 * i)).toList();
        assertThat(Kit.play(Plan.of(Kit.machine(name), some, false), () -> new LocalConnection(vendor))
                        .unexcused())
                .isEmpty();
    }

    @Test
    void anRvmPassesThroughTheReleasedTypes() {
        assertPasses(
                "rvm",
                () -> new AdapterSession(
                        () -> seenAs(RvmAdapter.class, new Reference(Dialect.of("0.9"), Kit.DEFAULTS, Tracer.NONE))));
    }

    @Test
    void aTelltaleVmPassesThroughTheReleasedTypes() {
        Commands commands = new Commands(Kit.machine("telltale").edition());
        assertPasses(
                "telltale",
                () -> new org.vmtck.machines.telltale.protocol.AdapterSession(
                        commands,
                        seenAs(
                                TelltaleAdapter.class,
                                new org.vmtck.machines.telltale.protocol.Reference(
                                        commands,
                                        Kit.DEFAULTS.maxSteps(),
                                        org.vmtck.machines.telltale.vm.Tracer.NONE))));
    }

    @Test
    void aLaterEditionIsRefusedInASentence() {
        assertThatThrownBy(() -> Kit.machine("rvm-0.15").adapt(Reference.class, Kit.DEFAULTS))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("give an adapter that speaks the protocol");
    }
}
