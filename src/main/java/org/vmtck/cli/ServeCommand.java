package org.vmtck.cli;

import java.io.IOException;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.cli.flags.JavaAdapterFlags;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.cli.flags.ReferenceFlags;
import org.vmtck.play.wire.Server;
import org.vmtck.spec.Edition;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.Choice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "serve",
        description = "Put the reference, or a Java adapter, behind the protocol on stdin and stdout.",
        footer = {
            "  vmtck run -- vmtck serve",
            "  vmtck serve --adapter com.example.MyVm --classpath my-vm.jar < requests.jsonl"
        })
final class ServeCommand extends Subcommand {
    @Mixin
    private MachineFlag machine = new MachineFlag();

    @Mixin
    private JavaAdapterFlags java = new JavaAdapterFlags();

    @Mixin
    private ReferenceFlags reference = new ReferenceFlags();

    @Override
    public Integer call() {
        reference.of(machine.orDefault()); // a bad flag is refused before any request comes
        if (!java.isGiven()) {
            machine.orDefault().requireAReference("serve");
        }
        Optional<Class<?>> vendor = java.isGiven() ? Optional.of(java.load()) : Optional.empty();
        if (vendor.isPresent()) {
            System.setOut(System.err); // whatever the vendor prints is a log
        }
        Server server = new Server(
                this::machineFor,
                served -> vendor.map(type -> served.adapt(type, reference.of(served)))
                        .orElseGet(() -> served.reference(reference.of(served))));
        try {
            server.serve(terminal().in(), terminal().bytesOut());
        } catch (IOException clientIsGone) {
            return Exit.FAILED;
        }
        return Exit.OK;
    }

    private Machine machineFor(Data.Fields hello) {
        Choice flags = machine.choice();
        Optional<String> asked = hello.findText("machine");
        Machine served = new Choice(
                        flags.machine().or(() -> asked.map(name -> Machine.named(name, Location.NONE))),
                        flags.edition().or(() -> hello.findText(Edition.KEY)),
                        named -> named)
                .orDefault();
        if (asked.isPresent() && !asked.get().equals(served.name())) {
            throw new BadInput("this adapter serves the machine " + served.name());
        }
        return served;
    }
}
