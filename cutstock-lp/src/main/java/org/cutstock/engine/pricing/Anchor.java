package org.cutstock.engine.pricing;

/**
 * An article that a search starts from, with the range of its stripes and the length of the series.
 *
 * @param slot the slot
 * @param place the article's place in it
 * @param fewest the fewest stripes of it
 * @param most the most stripes of it
 * @param metres the length of the series
 */
record Anchor(int slot, int place, int fewest, int most, double metres) {}
