/**
 * The search that keeps each order in one stack. A plan is a set of chains: runs of series in which each shares an article
 * with the next. {@link org.cutstock.engine.chain.ChainSearch} is the way in.
 */
@NullMarked
package org.cutstock.engine.chain;

import org.jspecify.annotations.NullMarked;
