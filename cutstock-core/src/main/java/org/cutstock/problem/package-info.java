/**
 * What is to be planned: the orders, the rolls, the machine and its costs.
 *
 * <p>Values are immutable and thread-safe; builders are neither. The parts of a problem take any value, and
 * {@link org.cutstock.problem.Problem.Builder#build()} reports all their faults together. Money is in one currency of
 * the user's choice.
 */
@NullMarked
package org.cutstock.problem;

import org.jspecify.annotations.NullMarked;
