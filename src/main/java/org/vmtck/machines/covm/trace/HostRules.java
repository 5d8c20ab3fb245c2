package org.vmtck.machines.covm.trace;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vmtck.machines.covm.api.AuthContext;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.machines.covm.vm.Vm;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Trace;

/** The rules of storage and of identity, which depend on what the host has set up. */
final class HostRules {
    /** A quota of as many bytes is enough for a few values, however a VM counts, and so is any more that fits 32 bits. */
    private static final int AMPLE = 100;

    private final Trace trace;
    private final Vm vm;
    private final Doubts doubts;
    private final Set<String> written = new HashSet<>();
    private Optional<String> held = Optional.empty();
    private boolean textIsOpen;

    HostRules(Trace trace, Vm vm, Doubts doubts) {
        this.trace = trace;
        this.vm = vm;
        this.doubts = doubts;
    }

    void before(Op op) {
        if (op.opcode() == Opcode.STORE_P || op.opcode() == Opcode.LOAD_P) {
            held = stored((Op.Plain) op);
        }
    }

    void after(Performed it) {
        switch (it.opcode()) {
            case STORE_P, LOAD_P -> access(it);
            case STORE, LOAD ->
                trace.decidesIf(
                        vm.host().backend().isEmpty()
                                || trace.expects("storage")
                                || stored(it.plain()).isPresent(),
                        "STORAGE.1");
            case VERIFY_IDENTITY, CHECK_MEMBERSHIP, CHECK_DELEGATION ->
                vm.host()
                        .auth()
                        .filter(auth -> it.succeeded())
                        .ifPresent(auth -> new IdentityRules(trace, auth, doubts).after(it));
            default -> {}
        }
    }

    void loosenReply() {
        if (!written.isEmpty()) {
            trace.decidesField("storage", "STORE_P.2");
        }
        if (textIsOpen) {
            trace.unspecified("storage");
        }
    }

    private void access(Performed it) {
        boolean writes = it.opcode() == Opcode.STORE_P;
        trace.decidesIf(vm.memory().current().containsKey(it.plain().text(0)) || trace.expects("memory"), "STORAGE.1");
        trace.decidesIf(!vm.host().namespace().equals("default"), "STORAGE.2");
        trace.decidesIf(vm.host().backend().isEmpty(), "STORAGE.3");
        if (writes && !it.succeeded() && trace.expects("stack")) {
            trace.decidesField("stack", "STORE_P.3");
        }
        boolean isAllowed =
                vm.host().auth().map(auth -> roles(auth.roles(), writes)).orElseGet(this::nobody);
        if (it.failedWith(FaultClass.STACK_UNDERFLOW)) {
            trace.decidesIf(!isAllowed || vm.host().backend().isEmpty(), "STORE_P.3");
        } else if (writes) {
            write(it, isAllowed);
        } else {
            trace.decidesIf(!isAllowed && held.isEmpty() && vm.host().auth().isPresent(), "STORAGE.3");
            trace.decidesIf(isAllowed && it.failedWith(FaultClass.STORAGE_ERROR), "LOAD_P.2");
            boolean isPlain = TextRules.NUMBER.test(held.orElse(""))
                    || written.contains(it.plain().text(0));
            trace.decidesIf(it.succeeded() && !isPlain, "STORE_P.2");
        }
    }

    private boolean nobody() {
        trace.decides("PERMISSION.1");
        if (!trace.trusts("PERMISSION.5")) {
            trace.loosen(fixed -> fixed.without("cause").with(Protocol.FAULT, Protocol.ANY_FAULT));
        }
        return false;
    }

    /** Answers false where the user is sure to be refused. */
    private boolean roles(List<AuthContext.Role> roles, boolean writes) {
        AuthContext.Role reader = new AuthContext.Role(vm.host().namespace(), "reader");
        boolean isRefused = roles.isEmpty() || (writes && roles.equals(List.of(reader)));
        boolean isBoth = roles.contains(reader) && roles.contains(new AuthContext.Role(reader.namespace(), "writer"));
        trace.decides(isRefused || isBoth ? "PERMISSION.2" : "PERMISSION.3");
        trace.decidesIf(
                !isBoth && roles.stream().anyMatch(role -> role.namespace().equals("global")), "PERMISSION.4");
        return !isRefused;
    }

    private void write(Performed it, boolean isAllowed) {
        vm.host()
                .auth()
                .ifPresent(auth -> vm.host().backend().ifPresent(backend -> {
                    Optional<Long> quota = backend.quota(auth.user());
                    boolean counts = quota.isPresent()
                            && (quota.get() < AMPLE
                                    || quota.get() > Integer.MAX_VALUE
                                    || (isAllowed && !it.succeeded()));
                    trace.decidesIf(isAllowed && quota.isEmpty(), "QUOTA.1");
                    trace.decidesIf(counts, "QUOTA.2");
                    trace.decidesIf(
                            counts
                                    && stored(it.plain()).orElse("").length()
                                            < held.orElse("").length(),
                            "QUOTA.3");
                }));
        if (it.succeeded()) {
            written.add(it.plain().text(0));
            textIsOpen |= ValueRules.hasTwoShortestTexts(it.taken().get(0));
        }
    }

    private Optional<String> stored(Op.Plain op) {
        return vm.host().backend().flatMap(backend -> backend.read(vm.host().namespace(), op.text(0)));
    }
}
