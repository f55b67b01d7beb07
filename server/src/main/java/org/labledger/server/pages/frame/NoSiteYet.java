package org.labledger.server.pages.frame;

/** A page about a lab was asked for by somebody who has none. */
public final class NoSiteYet extends RuntimeException {
    private final transient Frame frame;

    NoSiteYet(Frame frame) {
        super("The user has no site");
        this.frame = frame;
    }

    public Frame frame() {
        return frame;
    }
}
