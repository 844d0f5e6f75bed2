/** A plant's papers, stock, grades and upgrades, from tables. */
@NullMarked
package org.cutstock.io.plant;

import org.jspecify.annotations.NullMarked;
