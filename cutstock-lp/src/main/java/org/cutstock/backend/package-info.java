/** What a solver of linear programmes must offer to serve the planner, and the built-in one on ojAlgo. */
@NullMarked
package org.cutstock.backend;

import org.jspecify.annotations.NullMarked;
