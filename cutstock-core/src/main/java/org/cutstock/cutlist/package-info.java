/** Pieces to saw from bars, and the patterns that do it. {@code CutPlanner}, in cutstock-lp, finds the patterns. */
@NullMarked
package org.cutstock.cutlist;

import org.jspecify.annotations.NullMarked;
