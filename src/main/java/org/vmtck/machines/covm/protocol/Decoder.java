package org.vmtck.machines.covm.protocol;

import java.util.OptionalLong;
import org.vmtck.base.data.Data;
import org.vmtck.machines.covm.api.AuthContext;
import org.vmtck.machines.covm.api.Backend;
import org.vmtck.machines.covm.api.Program;

/** From canonical data to the machine's own types. */
public final class Decoder {
    private Decoder() {}

    public static Program program(Data.Fields run) {
        boolean isJson = run.has("json");
        return new Program(
                run.text(isJson ? "json" : "code"),
                isJson ? Program.Syntax.JSON : Program.Syntax.DSL,
                run.texts("params"),
                run.flag(Commands.STDLIB),
                run.flag(Commands.BYTECODE));
    }

    static AuthContext auth(Data.Fields auth) {
        return new AuthContext(
                auth.text("user"),
                auth.records("roles", each -> new AuthContext.Role(each.text("namespace"), each.text("role"))),
                auth.records(
                        "identities",
                        each -> new AuthContext.Identity(
                                each.text("id"), each.findText("key"), each.findText("scheme"))),
                auth.records("profiles", each -> new AuthContext.Profile(each.text("id"), each.findText("coop_id"))),
                auth.records(
                        "credentials",
                        each -> new AuthContext.Credential(
                                each.text("type"),
                                each.text("holder"),
                                each.index("claims", "name", claim -> claim.text("value")),
                                expiry(each))),
                auth.records("links", each -> new AuthContext.Link(each.text("from"), each.text("to"), expiry(each))),
                auth.texts("delegates"));
    }

    static Backend backend(Data.Fields backend) {
        return new Backend(
                backend.index("accounts", "user", account -> account.whole("quota")),
                backend.records(
                        "values",
                        each -> new Backend.Stored(each.text("namespace"), each.text("key"), each.text("value"))));
    }

    private static OptionalLong expiry(Data.Fields fields) {
        return fields.has("expires") ? OptionalLong.of(fields.whole("expires")) : OptionalLong.empty();
    }
}
