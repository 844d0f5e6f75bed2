/** The commands of {@code bin/bench}. */
@NullMarked
package org.cutstock.bench;

import org.jspecify.annotations.NullMarked;
