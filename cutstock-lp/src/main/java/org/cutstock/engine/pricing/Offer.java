package org.cutstock.engine.pricing;

import org.cutstock.engine.model.Pattern;

/**
 * A pattern at a length, and what it pays.
 *
 * @param pattern the pattern
 * @param metres the length of the series; 1 in the linear relaxation
 * @param margin what it earns less what it costs: the reduced cost, negated
 * @param anchor the item for which it was found
 */
public record Offer(Pattern pattern, double metres, double margin, int anchor) {}
