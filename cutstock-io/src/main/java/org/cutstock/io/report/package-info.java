/** A result as people read it: a page, a workbook, a table or text. */
@NullMarked
package org.cutstock.io.report;

import org.jspecify.annotations.NullMarked;
