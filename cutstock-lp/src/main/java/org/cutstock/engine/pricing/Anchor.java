package org.cutstock.engine.pricing;

/**
 * An item that a search starts from, with the range of its stripes and the length of the series.
 *
 * @param item the item
 * @param grade its grade
 * @param fewest the fewest stripes of it
 * @param most the most stripes of it
 * @param metres the length of the series
 */
record Anchor(int item, int grade, int fewest, int most, double metres) {}
