package org.vmtck.machines.telltale.vm;

import java.util.List;
import org.vmtck.machines.telltale.api.Event;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.FlowPolicy;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.Value;

/** Transfer, Tag and Check, and the flow policy. */
record Knowledge(Vm vm, Coroutine self) {
    Effect transfer(Instr.Transfer it) {
        self.read(it.bundle());
        Value.Endpoint endpoint = as(Value.Endpoint.class, self.read(it.endpoint()));
        long id = as(Value.Nat.class, self.read(it.target())).value();
        Faults.require(
                Long.compareUnsigned(id, vm.coroutines.size()) < 0, FaultClass.TRANSFER, "there is no such coroutine");
        Coroutine target = vm.coroutines.get((int) id);
        Faults.require(
                !vm.dialect.transfersWithinSession() || staysInItsSession(endpoint, target),
                FaultClass.TRANSFER,
                "the endpoint, the coroutine and the target are not of one session");
        Faults.require(self.owned.remove(endpoint), FaultClass.TRANSFER, "the coroutine does not own the endpoint");
        List<State.Fact> moving = self.facts.stream()
                .filter(fact -> fact.endpoint().equals(endpoint))
                .toList();
        self.facts.removeIf(fact -> fact.endpoint().equals(endpoint));
        target.owned.add(endpoint);
        target.facts.addAll(moving);
        return Effect.of(new Event.Transferred(vm.tick, endpoint.sid(), self.role(), self.id, target.id));
    }

    Effect tag(Instr.Tag it) {
        State.Fact fact = fact(it.fact());
        self.facts.add(fact);
        return Effect.of(new Event.Tagged(vm.tick, fact.endpoint().sid(), self.role(), fact.fact()))
                .then(() -> self.write(it.dst(), new Value.Bool(true)));
    }

    Effect check(Instr.Check it) {
        State.Fact fact = fact(it.knowledge());
        String target = as(Value.Str.class, self.read(it.target())).value();
        boolean permitted = self.facts.contains(fact) && allows(vm.config.flowPolicy(), fact, target);
        return Effect.of(new Event.Checked(vm.tick, fact.endpoint().sid(), self.role(), target, permitted))
                .then(() -> self.write(it.dst(), new Value.Bool(permitted)));
    }

    private boolean staysInItsSession(Value.Endpoint endpoint, Coroutine target) {
        return self.home.sid() == endpoint.sid() && target.home.sid() == endpoint.sid();
    }

    private State.Fact fact(Instr.Register register) {
        Value.Prod pair = as(Value.Prod.class, self.read(register));
        return new State.Fact(
                as(Value.Endpoint.class, pair.first()),
                as(Value.Str.class, pair.second()).value());
    }

    private static <T extends Value> T as(Class<T> kind, Value value) {
        Faults.require(kind.isInstance(value), FaultClass.TRANSFER, "an operand is no " + kind.getSimpleName());
        return kind.cast(value);
    }

    private static boolean allows(FlowPolicy policy, State.Fact fact, String target) {
        if (policy instanceof FlowPolicy.AllowRoles roles) {
            return roles.value().contains(target);
        }
        if (policy instanceof FlowPolicy.DenyRoles roles) {
            return !roles.value().contains(target);
        }
        return policy instanceof FlowPolicy.PredicateExpr expr
                ? holds(expr.value(), fact, target)
                : policy instanceof FlowPolicy.AllowAll;
    }

    private static boolean holds(FlowPolicy.Expr expr, State.Fact fact, String target) {
        if (expr instanceof FlowPolicy.All all) {
            return all.value().stream().allMatch(each -> holds(each, fact, target));
        }
        if (expr instanceof FlowPolicy.Any any) {
            return any.value().stream().anyMatch(each -> holds(each, fact, target));
        }
        if (expr instanceof FlowPolicy.TargetRolePrefix prefix) {
            return target.startsWith(prefix.value());
        }
        return expr instanceof FlowPolicy.FactContains part
                ? fact.fact().contains(part.value())
                : fact.endpoint().role().equals(target);
    }
}
