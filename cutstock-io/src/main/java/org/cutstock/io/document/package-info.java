/** JSON as a tree of keys, to be read with its faults or written a line to an entry. Not exported. */
@NullMarked
package org.cutstock.io.document;

import org.jspecify.annotations.NullMarked;
