/** The plan checker. It works from the problem's raw values and shares no code with any solver. */
@NullMarked
package org.cutstock.check;

import org.jspecify.annotations.NullMarked;
