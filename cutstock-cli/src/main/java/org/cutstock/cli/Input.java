package org.cutstock.cli;

import java.util.List;
import java.util.Optional;
import org.cutstock.io.orders.OrderList;
import org.cutstock.problem.Problem;

/**
 * A problem as it was read, and what the user should know about the reading.
 *
 * @param summary what was understood of each table
 * @param orders the list, unless the file was JSON
 */
record Input(Problem problem, List<String> summary, List<String> warnings, Optional<OrderList> orders) {}
