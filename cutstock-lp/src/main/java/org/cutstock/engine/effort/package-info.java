/** How long a solve may run and on which threads, arranged so that a work limit gives the same answer on any of them. */
@NullMarked
package org.cutstock.engine.effort;

import org.jspecify.annotations.NullMarked;
