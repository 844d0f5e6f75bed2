/** A table's header: where it is, what its headings say, and the rows below it. Not exported. */
@NullMarked
package org.cutstock.io.header;

import org.jspecify.annotations.NullMarked;
