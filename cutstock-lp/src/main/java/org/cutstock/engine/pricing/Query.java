package org.cutstock.engine.pricing;

/**
 * How much is asked of each of the pricer's searches.
 *
 * @param offers how many of the best to keep
 * @param onlyPaying whether to look only for series that earn more than they cost
 * @param nodes the most nodes to visit
 */
public record Query(int offers, boolean onlyPaying, long nodes) {}
