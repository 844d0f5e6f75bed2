/** The paper's linear programme at work: solved on a back end, verified, priced and rounded. Not exported. */
@NullMarked
package org.cutstock.linear;

import org.jspecify.annotations.NullMarked;
