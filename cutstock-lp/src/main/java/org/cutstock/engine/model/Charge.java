package org.cutstock.engine.model;

/**
 * What a mount's series add to the cost, or take of a row.
 *
 * @param perMetre for each metre that runs
 * @param perMinute for each minute of running
 * @param perSeries for starting a series
 * @param perChange once, if any series runs on the mount
 */
public record Charge(double perMetre, double perMinute, double perSeries, double perChange) {
    static final Charge NONE = new Charge(0, 0, 0, 0);

    /** The charge for a metre that takes so many minutes. */
    public double perMetreAt(double pace) {
        return perMetre + perMinute * pace;
    }

    /** The charge for so many metres at a pace, so many set-ups and so many roll changes. */
    public double of(double metres, double pace, int setups, int changes) {
        return metres * perMetreAt(pace) + setups * perSeries + changes * perChange;
    }

    /** This charge and a multiple of another. */
    public Charge plus(double factor, Charge other) {
        return new Charge(
                perMetre + factor * other.perMetre,
                perMinute + factor * other.perMinute,
                perSeries + factor * other.perSeries,
                perChange + factor * other.perChange);
    }
}
