/** A result as people read it: a page, a run sheet, a workbook, a table or text. */
@NullMarked
package org.cutstock.io.report;

import org.jspecify.annotations.NullMarked;
