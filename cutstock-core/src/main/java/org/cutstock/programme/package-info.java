/** Linear programmes as plain data, for solvers and model files, and the paper's programme in that form. */
@NullMarked
package org.cutstock.programme;

import org.jspecify.annotations.NullMarked;
