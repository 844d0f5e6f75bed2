package org.cutstock.engine.pricing;

import org.cutstock.engine.model.Column;

/**
 * A column at a length, and what it pays.
 *
 * @param column the column
 * @param metres the length of the series; 1 in the linear forms
 * @param margin what it earns less what it costs: the reduced cost, negated
 */
public record Offer(Column column, double metres, double margin) {}
