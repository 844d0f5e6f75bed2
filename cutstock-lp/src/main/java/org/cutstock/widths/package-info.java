/** The study of which roll widths a plant should stock. */
@NullMarked
package org.cutstock.widths;

import org.jspecify.annotations.NullMarked;
