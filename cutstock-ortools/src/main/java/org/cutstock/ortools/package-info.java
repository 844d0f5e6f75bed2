/** The LP back end on OR-Tools. */
@NullMarked
package org.cutstock.ortools;

import org.jspecify.annotations.NullMarked;
