/** Relaxations of a model, solved by column generation, and the bounds that their duals prove. */
@NullMarked
package org.cutstock.engine.bound;

import org.jspecify.annotations.NullMarked;
