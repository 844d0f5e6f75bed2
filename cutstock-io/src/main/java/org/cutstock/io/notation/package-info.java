/** How people write numbers, lengths and units in a cell. Not exported. */
@NullMarked
package org.cutstock.io.notation;

import org.jspecify.annotations.NullMarked;
