/** The soak: random problems, each solved in several ways whose answers must agree. */
@NullMarked
package org.cutstock.bench.soak;

import org.jspecify.annotations.NullMarked;
