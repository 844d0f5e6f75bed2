/**
 * Linear solvers that keep their state while columns and right-hand sides change, which column generation and diving need
 * and general back ends do not offer. No bound relies on their accuracy: bounds are proved from their duals by pricing.
 */
@NullMarked
package org.cutstock.engine.simplex;

import org.jspecify.annotations.NullMarked;
