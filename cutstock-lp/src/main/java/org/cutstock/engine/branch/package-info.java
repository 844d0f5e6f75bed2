/** Searches that decide whole repetitions one series at a time. They take over where rounding is the whole problem. */
@NullMarked
package org.cutstock.engine.branch;

import org.jspecify.annotations.NullMarked;
