package org.cutstock.compiler;

/**
 * What running on a mount adds to the cost, or takes of a capacity. Set-ups and roll changes count by the metres that they
 * draw and the minutes that they take.
 *
 * @param perMetre for each metre that is drawn
 * @param perMinute for each minute of the machine
 */
public record Rate(double perMetre, double perMinute) {
    /**
     * Applies the rate.
     *
     * @param metres drawn
     * @param minutes taken
     * @return the cost or the use
     */
    public double of(double metres, double minutes) {
        return perMetre * metres + perMinute * minutes;
    }
}
