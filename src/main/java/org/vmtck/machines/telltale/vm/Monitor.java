package org.vmtck.machines.telltale.vm;

import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.api.Value;

/** What is checked before an instruction is paid for. */
record Monitor(Vm vm, Coroutine self) {
    void check(AnyInstr instr) {
        if (instr instanceof Instr.Send it) {
            expect(LocalType.Send.class, it.chan());
        } else if (instr instanceof Instr.Offer it) {
            expect(LocalType.Send.class, it.chan());
        } else if (instr instanceof Instr.Receive it) {
            expect(LocalType.Recv.class, it.chan());
        } else if (instr instanceof Instr.Choose it) {
            Faults.require(
                    it.table().stream().map(Instr.Arm::label).distinct().count()
                            == it.table().size(),
                    FaultClass.SPECULATION,
                    "a label is repeated");
            expect(LocalType.Recv.class, it.chan());
        } else if (instr instanceof Instr.Open it) {
            Faults.require(
                    it.roles().size() == it.dsts().size(), FaultClass.SPECULATION, "roles and dsts differ in length");
        }
    }

    private void expect(Class<? extends LocalType> direction, Instr.Register chan) {
        Value.Endpoint endpoint = self.read(chan) instanceof Value.Endpoint held ? held : self.primary();
        if (vm.type(endpoint).filter(direction::isInstance).isEmpty()) {
            throw Faults.againstTheType("the local type is no " + direction.getSimpleName());
        }
    }
}
