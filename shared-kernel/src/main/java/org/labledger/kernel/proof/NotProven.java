package org.labledger.kernel.proof;

/** The evidence does not hold. The message says where it first goes wrong. */
public final class NotProven extends RuntimeException {

    public NotProven(String why) {
        super(why);
    }
}
