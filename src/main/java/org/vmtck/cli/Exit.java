package org.vmtck.cli;

/** The exit statuses. */
final class Exit {
    static final int OK = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int ADAPTER_UNUSABLE = 3;
    static final int BUG_OF_THE_KIT = 4;

    private Exit() {}
}
