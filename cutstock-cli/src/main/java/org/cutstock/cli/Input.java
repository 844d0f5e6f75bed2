package org.cutstock.cli;

import java.util.List;
import org.cutstock.problem.Problem;

/** A problem as it was read, and what the user should know about the reading. */
record Input(Problem problem, List<String> warnings) {}
