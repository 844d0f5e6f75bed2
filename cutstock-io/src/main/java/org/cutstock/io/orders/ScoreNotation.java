package org.cutstock.io.orders;

/** How a list gives a sheet's scores. Later versions may add more. */
public enum ScoreNotation {
    /** Each score's distance from the sheet's edge. */
    POSITIONS,
    /** The widths of the panels between the scores, which add up to the sheet's. */
    PANELS
}
