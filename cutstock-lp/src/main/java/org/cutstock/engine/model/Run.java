package org.cutstock.engine.model;

/**
 * A series in the model's numbers.
 *
 * @param pattern what runs side by side
 * @param repetitions how often
 */
public record Run(Pattern pattern, long repetitions) {}
