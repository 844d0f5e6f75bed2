/**
 * A problem in numbers: one cost to minimise, the demands to meet and the rows to keep. A series is one {@link
 * org.cutstock.engine.model.Column}. Lengths and widths that are {@code long} are nanometres, and those that are {@code
 * double} are metres. Nobody writes to the arrays of an immutable class.
 */
@NullMarked
package org.cutstock.engine.model;

import org.jspecify.annotations.NullMarked;
