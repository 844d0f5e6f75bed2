/** The steps that a planner takes on a plan: move an order, bar it from a place, add a rush order, freeze what is running. */
@NullMarked
package org.cutstock.steering;

import org.jspecify.annotations.NullMarked;
