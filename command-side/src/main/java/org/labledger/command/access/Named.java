package org.labledger.command.access;

/** The user whom a change was about. */
record Named(String username) {}
