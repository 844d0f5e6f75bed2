/** The paper's navigation: a planner changes a plan step by step, with advice and the cost of each step. */
@NullMarked
package org.cutstock.navigator;

import org.jspecify.annotations.NullMarked;
