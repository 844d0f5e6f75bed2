package org.cutstock.io.notation;

import org.cutstock.problem.LengthUnit;

/**
 * How a column's bare lengths are read.
 *
 * @param stated whether the list itself names the unit
 */
public record Gauge(LengthUnit unit, boolean stated, Range range) {
    /** What is measured. Of a number's two readings, it tells the likely one. */
    public enum Range {
        SHEET(0.01, 20),
        BAR(0.01, 100),
        ROLL(50, 1e7);

        private final double leastMetres;
        private final double mostMetres;

        Range(double leastMetres, double mostMetres) {
            this.leastMetres = leastMetres;
            this.mostMetres = mostMetres;
        }

        public boolean holds(double metres) {
            return metres >= leastMetres && metres <= mostMetres;
        }
    }

    /** {@return this gauge with a unit that the list names} */
    public Gauge in(LengthUnit named) {
        return new Gauge(named, true, range);
    }
}
