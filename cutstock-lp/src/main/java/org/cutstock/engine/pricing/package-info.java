/** Finds the schemas that pay best under given prices without listing them all, and proves that none pays more. */
@NullMarked
package org.cutstock.engine.pricing;

import org.jspecify.annotations.NullMarked;
