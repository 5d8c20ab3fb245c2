package org.vmtck.machines.rholang.second;

/** A piece of the VM whose behaviour depends on the switches. */
abstract class Part {
    final Switches switches;

    Part(Switches switches) {
        this.switches = switches;
    }

    final boolean has(Bug bug) {
        return switches.bug() == bug;
    }

    final boolean has(Liberty liberty) {
        return switches.liberty() == liberty;
    }
}
