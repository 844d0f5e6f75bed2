/**
 * The solver. Nothing here is exported. A problem is compiled to {@code model}; {@code pricing} and {@code simplex} serve
 * the relaxations in {@code bound}; {@code anneal} and {@code branch} look for plans, which {@code whole} brings to whole
 * repetitions and {@code reduce} to few patterns; and {@code search} shares the {@code effort} among them.
 *
 * <p>A work limit must give the same plan on every Java version. So sums of doubles are plain ones, not a stream's compensated
 * {@code sum()}, which has changed, and functions beyond arithmetic come from {@code StrictMath}.
 */
@NullMarked
package org.cutstock.engine;

import org.jspecify.annotations.NullMarked;
