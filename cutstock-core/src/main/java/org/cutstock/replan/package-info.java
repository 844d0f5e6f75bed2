/** What a planner does with a plan once it exists: move its series, and take tomorrow's problem from it. */
@NullMarked
package org.cutstock.replan;

import org.jspecify.annotations.NullMarked;
