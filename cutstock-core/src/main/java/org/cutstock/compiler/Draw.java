package org.cutstock.compiler;

/**
 * What running on a mount takes of one capacity.
 *
 * @param row the capacity's place in a list of capacities
 * @param rate how much it takes
 */
public record Draw(int row, Rate rate) {}
