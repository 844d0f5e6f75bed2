/**
 * Plans: schemas with whole repetitions, in running order, and every figure that follows from them.
 *
 * <p>Values are immutable and thread-safe; builders are neither. Areas are in m².
 */
@NullMarked
package org.cutstock.plan;

import org.jspecify.annotations.NullMarked;
