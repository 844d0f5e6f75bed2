/** What all readers share: bounded bytes, their encoding, and the faults found in them. Not exported. */
@NullMarked
package org.cutstock.io.input;

import org.jspecify.annotations.NullMarked;
