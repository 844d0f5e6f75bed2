/** The planner, which turns a problem into a checked plan with a proven bound, and the means to steer a solve. */
@NullMarked
package org.cutstock.planner;

import org.jspecify.annotations.NullMarked;
