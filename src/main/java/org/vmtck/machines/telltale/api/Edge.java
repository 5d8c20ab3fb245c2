package org.vmtck.machines.telltale.api;

/** One direction between two roles of a session. */
public record Edge(int sid, String sender, String receiver) {}
