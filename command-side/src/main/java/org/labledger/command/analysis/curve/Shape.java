package org.labledger.command.analysis.curve;

import org.labledger.kernel.run.Call;

/** What a curve looks like, with the call that this earns. */
public enum Shape {
    SIGMOID(Call.POSITIVE, "rises as amplification does"),
    FAINT(Call.AMBIGUOUS, "rises too little above its noise to tell"),
    STEP(Call.AMBIGUOUS, "jumps in one step"),
    HUMP(Call.AMBIGUOUS, "rises and falls again"),
    NO_RISE(Call.NEGATIVE, "stays level, falls or drifts");

    /** Gains over the steepest span, in multiples of the noise. */
    private static final double NOTICEABLE = 8;

    private static final double CLEAR = 16;
    private static final double STRONG = 60;

    /** A gain short of strong must be this many times the drift, unless the curve levels off afterwards. */
    private static final double OVER_DRIFT = 8;

    private static final int SLOWEST_TAKE_OFF = 12;
    private static final double LEVELLED_OFF = 0.25;
    private static final double ONE_STEP = 0.7;
    private static final double FALLEN = 0.4;

    private final Call call;
    private final String description;

    Shape(Call call, String description) {
        this.call = call;
        this.description = description;
    }

    static Shape of(Climb climb, double noise) {
        double strength = climb.gain() / noise;
        if (!(strength >= NOTICEABLE && climb.height() > 0)
                || climb.gain() < climb.driftPerSpan()
                || climb.takeOff() > SLOWEST_TAKE_OFF) {
            return NO_RISE;
        }
        boolean standsOut = strength >= STRONG
                || climb.gain() >= OVER_DRIFT * climb.driftPerSpan()
                || (strength >= CLEAR && climb.finalPace() <= LEVELLED_OFF);
        if (!standsOut) {
            return NO_RISE;
        }
        if (climb.largestStep() >= ONE_STEP) {
            return strength >= CLEAR ? STEP : NO_RISE;
        }
        if (climb.loss() >= FALLEN) {
            return strength >= CLEAR ? HUMP : NO_RISE;
        }
        return strength >= CLEAR || climb.height() >= 1.5 * CLEAR * noise ? SIGMOID : FAINT;
    }

    public Call call() {
        return call;
    }

    /** Words to follow "the curve". */
    public String description() {
        return description;
    }
}
