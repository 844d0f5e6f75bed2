package org.cutstock.saw;

import java.util.Map;
import org.cutstock.cutlist.Bar;
import org.cutstock.problem.Length;

/** So many bars that are cut alike, before the pieces have names: how many of each length one bar gives. */
record Batch(Bar bar, long count, Map<Length, Long> pieces) {}
