/**
 * A simplex method that keeps its basis while columns, costs and right-hand sides change, which column generation and
 * diving need and general back ends do not offer. No bound relies on its accuracy: bounds are proved from its duals by
 * pricing.
 */
@NullMarked
package org.cutstock.engine.simplex;

import org.jspecify.annotations.NullMarked;
