/** Fewer patterns, and no surplus: what is done to a plan that already uses little paper. */
@NullMarked
package org.cutstock.engine.reduce;

import org.jspecify.annotations.NullMarked;
