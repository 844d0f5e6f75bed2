package org.cutstock.bench.soak;

import org.cutstock.planner.Method;
import org.cutstock.result.Result;

/** The result of one solve, with the restrictions under which it was given. */
record Answer(String solve, Method method, Wishes wishes, Result result) {}
