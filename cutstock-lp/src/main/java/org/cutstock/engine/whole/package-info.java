/** Turns lengths into whole repetitions, and settles the choices that the cost leaves open. */
@NullMarked
package org.cutstock.engine.whole;

import org.jspecify.annotations.NullMarked;
