package org.cutstock.compiler;

import java.math.BigDecimal;
import java.util.function.DoubleFunction;
import org.cutstock.result.Obstacle;

/**
 * Something of which a plan may use only so much: one row of every programme.
 *
 * @param name what a model file calls the row
 * @param description what it stands for, with its unit
 * @param limit how much there is, exactly
 * @param grace the share of the limit by which a use may pass it
 * @param shortage says that so much is missing
 */
public record Capacity(
        String name, String description, BigDecimal limit, double grace, DoubleFunction<Obstacle> shortage) {}
