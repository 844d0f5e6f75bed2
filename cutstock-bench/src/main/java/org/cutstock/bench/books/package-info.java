/** Seeded order books. A seed gives the same book on any machine. */
@NullMarked
package org.cutstock.bench.books;

import org.jspecify.annotations.NullMarked;
