package org.vmtck.machines.rholang.second;

/**
 * A piece of the VM whose behaviour depends on the switches. Test a switch last in a condition: only the cases that
 * {@link Reach reach} it are played again with it on.
 */
abstract class Part {
    final Switches switches;

    Part(Switches switches) {
        this.switches = switches;
    }

    final boolean has(Bug bug) {
        return switches.isOn(bug);
    }

    final boolean has(Departure departure) {
        return switches.isOn(departure);
    }

    final boolean has(Liberty liberty) {
        return switches.isOn(liberty);
    }
}
