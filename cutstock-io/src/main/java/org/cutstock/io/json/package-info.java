/** The problem file and the plan file. */
@NullMarked
package org.cutstock.io.json;

import org.jspecify.annotations.NullMarked;
