/** Linear programmes as the files that other solvers read. */
@NullMarked
package org.cutstock.io.model;

import org.jspecify.annotations.NullMarked;
