/** The benchmark's sections, each of which measures one thing and prints it as Markdown. */
@NullMarked
package org.cutstock.bench.section;

import org.jspecify.annotations.NullMarked;
