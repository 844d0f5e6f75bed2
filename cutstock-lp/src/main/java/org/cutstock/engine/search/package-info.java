/** Shares a solve's effort among the models and among the ways to improve them, and keeps the best that is known. */
@NullMarked
package org.cutstock.engine.search;

import org.jspecify.annotations.NullMarked;
