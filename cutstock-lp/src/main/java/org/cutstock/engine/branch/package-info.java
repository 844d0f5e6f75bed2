/** Searches in whole repetitions: a dive, neighbourhood search, and the branch and bound that proves a small model. */
@NullMarked
package org.cutstock.engine.branch;

import org.jspecify.annotations.NullMarked;
