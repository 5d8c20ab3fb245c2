package org.vmtck.machines.telltale.vm;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vmtck.machines.telltale.api.AnyEvent;
import org.vmtck.machines.telltale.api.Edge;
import org.vmtck.machines.telltale.api.EffectHandler;
import org.vmtck.machines.telltale.api.Event;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.ValType;
import org.vmtck.machines.telltale.api.Value;

/** Send, Receive, Offer and Choose. The role on an edge is the endpoint's, whoever owns it. */
record Communication(Vm vm, Coroutine self, EffectHandler handler) {
    /** An endpoint that has passed the channel check. */
    private record Channel(Value.Endpoint endpoint, Edge edge, List<LocalType.Branch> branches) {
        LocalType.Branch first() {
            return branches.stream()
                    .findFirst()
                    .orElseThrow(() -> Faults.againstTheType("the local type has no branch"));
        }

        LocalType.Branch named(String label) {
            return branches.stream()
                    .filter(branch -> branch.label().name().equals(label))
                    .findFirst()
                    .orElseThrow(() -> Faults.unknownLabel(label));
        }
    }

    Effect send(Instr.Send it) {
        Channel channel = outgoing(it.chan());
        LocalType.Branch branch = channel.first();
        return deliver(channel, branch, self.read(it.val()), true)
                ? Effect.of(sent(channel, branch)).then(() -> advance(channel, branch))
                : waiting(channel, State.Reason.SEND);
    }

    Effect offer(Instr.Offer it) {
        Channel channel = outgoing(it.chan());
        LocalType.Branch branch = channel.named(it.label());
        return deliver(channel, branch, new Value.Str(it.label()), false)
                ? Effect.of(sent(channel, branch), new Event.Offered(vm.tick, channel.edge(), it.label()))
                        .then(() -> advance(channel, branch))
                : waiting(channel, State.Reason.SEND);
    }

    Effect receive(Instr.Receive it) {
        Channel channel = incoming(it.chan());
        LocalType.Branch branch = channel.first();
        return taking(channel, value -> {
            Payloads.check(value, branch.annotation(), true, vm.config);
            if (vm.dialect.checksDstFirst()) {
                self.read(it.dst());
            }
            return Effect.of(received(channel, branch, value)).then(() -> {
                self.write(it.dst(), value);
                advance(channel, branch);
            });
        });
    }

    Effect choose(Instr.Choose it) {
        Channel channel = incoming(it.chan());
        return taking(channel, value -> {
            Payloads.check(value, Optional.of(new ValType.Str()), false, vm.config);
            if (!(value instanceof Value.Str label)) {
                throw Faults.typeViolation(new ValType.Str(), Payloads.typeOf(value), "the value is no label");
            }
            LocalType.Branch branch = channel.named(label.value());
            Instr.Arm arm = it.table().stream()
                    .filter(each -> each.label().equals(label.value()))
                    .findFirst()
                    .orElseThrow(() -> Faults.unknownLabel(label.value()));
            return Effect.of(received(channel, branch, value), new Event.Chose(vm.tick, channel.edge(), arm.label()))
                    .then(() -> advance(channel, branch))
                    .goingTo(arm.target());
        });
    }

    private Channel outgoing(Instr.Register chan) {
        Value.Endpoint endpoint = owned(chan);
        LocalType.Send type = current(endpoint, LocalType.Send.class);
        return new Channel(endpoint, new Edge(endpoint.sid(), endpoint.role(), type.partner()), type.branches());
    }

    private Channel incoming(Instr.Register chan) {
        Value.Endpoint endpoint = owned(chan);
        LocalType.Recv type = current(endpoint, LocalType.Recv.class);
        return new Channel(endpoint, new Edge(endpoint.sid(), type.partner(), endpoint.role()), type.branches());
    }

    private Value.Endpoint owned(Instr.Register chan) {
        Value.Endpoint endpoint = self.endpointIn(chan);
        Faults.require(
                self.owned.contains(endpoint),
                FaultClass.CHANNEL_CLOSED,
                Fault.Details.of(endpoint),
                "the coroutine does not own the endpoint");
        return endpoint;
    }

    private <T extends LocalType> T current(Value.Endpoint endpoint, Class<T> direction) {
        return vm.type(endpoint)
                .filter(direction::isInstance)
                .map(direction::cast)
                .orElseThrow(() -> Faults.againstTheType("the local type is no " + direction.getSimpleName()));
    }

    /** Answers false if the sender must wait. */
    private boolean deliver(Channel channel, LocalType.Branch branch, Value payload, boolean isData) {
        Optional<Value> decided = Faults.asking(
                () -> handler.sendDecision(channel.edge(), branch.label().name(), payload),
                FaultClass.INVOKE,
                Fault.Details.NONE);
        if (decided.isEmpty()) {
            return true;
        }
        Payloads.check(decided.get(), branch.annotation(), isData, vm.config);
        Buffer.Outcome outcome = vm.buffer(channel.edge())
                .orElseThrow(() -> new Fault(FaultClass.INVOKE, "the edge has no buffer"))
                .enqueue(decided.get());
        Faults.require(
                outcome != Buffer.Outcome.REFUSED,
                FaultClass.BUFFER_FULL,
                Fault.Details.of(channel.endpoint()),
                "the buffer is full");
        return outcome == Buffer.Outcome.TAKEN;
    }

    private Effect taking(Channel channel, Function<Value, Effect> taker) {
        return vm.buffer(channel.edge())
                .map(buffer -> buffer.values.poll())
                .map(taker)
                .orElseGet(() -> waiting(channel, State.Reason.RECV));
    }

    private Effect waiting(Channel channel, State.Reason reason) {
        self.awaited = Optional.of(channel.edge());
        return Effect.blocking(self, reason);
    }

    private AnyEvent sent(Channel channel, LocalType.Branch branch) {
        Edge edge = channel.edge();
        String label = branch.label().name();
        return new Event.Sent(vm.tick, edge, edge.sid(), edge.sender(), edge.receiver(), label);
    }

    /** Tells the handler first. */
    private AnyEvent received(Channel channel, LocalType.Branch branch, Value value) {
        Edge edge = channel.edge();
        String label = branch.label().name();
        Faults.telling(
                () -> handler.handleRecv(edge.receiver(), edge.sender(), label, self.registers, value),
                FaultClass.INVOKE,
                Fault.Details.NONE);
        return new Event.Received(vm.tick, edge, edge.sid(), edge.sender(), edge.receiver(), label);
    }

    private void advance(Channel channel, LocalType.Branch branch) {
        vm.session(channel.endpoint().sid())
                .orElseThrow()
                .advance(channel.endpoint().role(), branch.continuation());
    }
}
