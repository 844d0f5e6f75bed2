/** Rows and cells from text, workbooks and web pages, whatever they mean. Not exported. */
@NullMarked
package org.cutstock.io.table;

import org.jspecify.annotations.NullMarked;
