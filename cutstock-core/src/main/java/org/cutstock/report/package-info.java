/** The plan as plain text, for a terminal or a printer. */
@NullMarked
package org.cutstock.report;

import org.jspecify.annotations.NullMarked;
