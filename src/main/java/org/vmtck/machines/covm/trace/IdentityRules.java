package org.vmtck.machines.covm.trace;

import java.util.List;
import java.util.Optional;
import org.vmtck.machines.covm.api.AuthContext;
import org.vmtck.spec.Trace;

/** The rules by which an auth context answered a question. */
record IdentityRules(Trace trace, AuthContext auth, Doubts doubts) {
    void after(Performed it) {
        String id = it.plain().text(0);
        doubts.answer(it, "IDENTITY.1");
        doubts.event("IDENTITY.3");
        trace.decidesIf(identity(id).isEmpty(), "IDENTITY.4");
        switch (it.opcode()) {
            case VERIFY_IDENTITY ->
                identity(id).ifPresent(known -> signature(known, it.plain().text(2)));
            case CHECK_MEMBERSHIP -> membership(id, it.plain().text(1));
            default -> delegation(id, it.plain().text(1));
        }
    }

    private void signature(AuthContext.Identity signer, String signature) {
        boolean isPlain = signer.scheme().equals(Optional.of("ed25519"))
                && signer.key().orElse("").matches("[0-9a-f]{64}")
                && signature.matches("[0-9a-f]{128}");
        trace.decidesIf(!isPlain, "VERIFY_IDENTITY.2");
        trace.decides("VERIFY_IDENTITY.3");
    }

    private void membership(String id, String namespace) {
        String name = namespace.replaceFirst("^coops/([^/]*+).*", "$1");
        boolean isACooperative = namespace.startsWith("coops/");
        List<AuthContext.Profile> profiles =
                auth.profiles().stream().filter(each -> each.id().equals(id)).toList();
        List<AuthContext.Credential> credentials = auth.credentials().stream()
                .filter(each -> each.holder().equals(id))
                .toList();
        boolean hasARole =
                auth.roles().stream().anyMatch(role -> role.namespace().equals(namespace));
        List<Boolean> ties = List.of(
                hasARole && auth.user().equals(id),
                profiles.stream().anyMatch(each -> each.coopId().equals(Optional.of(name))),
                credentials.stream()
                        .anyMatch(each -> each.claims().containsValue(name)
                                || each.claims().containsValue(namespace)));
        trace.decidesIf(!ties.contains(true) || !ties.contains(false), "CHECK_MEMBERSHIP.5");
        trace.decidesIf(credentials.stream().anyMatch(each -> each.expires().isPresent()), "IDENTITY.5");
        if (ties.contains(false) || isACooperative) {
            trace.decidesIf(isACooperative && !profiles.isEmpty(), "CHECK_MEMBERSHIP.1");
            trace.decidesIf(namespace.startsWith("coops"), "CHECK_MEMBERSHIP.2");
            trace.decidesIf(
                    hasARole || (!profiles.isEmpty() && (!isACooperative || !credentials.isEmpty())),
                    "CHECK_MEMBERSHIP.3");
            trace.decidesIf(profiles.isEmpty(), "CHECK_MEMBERSHIP.4");
        }
    }

    private void delegation(String from, String to) {
        List<AuthContext.Link> outgoing =
                auth.links().stream().filter(link -> link.from().equals(from)).toList();
        List<AuthContext.Link> direct =
                outgoing.stream().filter(link -> link.to().equals(to)).toList();
        trace.decidesIf(identity(to).isEmpty(), "IDENTITY.4");
        trace.decidesIf(direct.stream().anyMatch(link -> link.expires().isPresent()), "IDENTITY.5");
        trace.decidesIf(
                direct.isEmpty()
                        && !outgoing.isEmpty()
                        && auth.links().stream().anyMatch(link -> link.to().equals(to)),
                "CHECK_DELEGATION.2");
        trace.decidesIf(!auth.delegates().isEmpty(), "CHECK_DELEGATION.3");
        trace.decidesIf(from.equals(to), "CHECK_DELEGATION.4");
    }

    private Optional<AuthContext.Identity> identity(String id) {
        return auth.identities().stream().filter(each -> each.id().equals(id)).findFirst();
    }
}
