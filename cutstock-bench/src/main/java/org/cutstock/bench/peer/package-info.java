/** The planner's rival: the integer model on a general MIP solver. It shares no code with the search. */
@NullMarked
package org.cutstock.bench.peer;

import org.jspecify.annotations.NullMarked;
