/** Order lists as planners save them: CSV, TSV and XLSX. */
@NullMarked
package org.cutstock.io.orders;

import org.jspecify.annotations.NullMarked;
