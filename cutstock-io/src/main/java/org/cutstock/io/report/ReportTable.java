package org.cutstock.io.report;

/** The tables of a {@link Report}: the sheets of its workbook, any one of which makes a CSV file. Later versions may add more. */
public enum ReportTable {
    /** A row for each article of each series. */
    SERIES,
    /** What is ordered and what is made of each article. */
    ARTICLES,
    /** The board that is run in each grade on each roll. */
    ROLLS,
    /** The headline figures, the notes and the warnings. */
    SUMMARY,
    /** The cost by cause. */
    COSTS,
    /** Each day's hours, used and free, its waste and its cost. */
    DAYS,
    /** The orders that are made in another grade, and their extra cost. */
    UPGRADES,
    /** The orders that are late or short. */
    LATE,
    /** The orders that are cut before their due date. */
    EARLY,
    /** The paper to fetch, by day, paper and width. */
    PAPER,
    /** Each merged line with its quantity, and the labels. */
    LINES,
    /** The series that are new or gone since the starting plan. */
    CHANGES,
    /** The orders that have another day, grade or width than in the starting plan. */
    MOVES
}
