/** Rows and cells from delimited text and workbooks, whatever they mean. Not exported. */
@NullMarked
package org.cutstock.io.table;

import org.jspecify.annotations.NullMarked;
