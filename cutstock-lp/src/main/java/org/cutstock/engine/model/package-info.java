/**
 * The problem as the engine sees it: a cost to minimise, made of a rate per metre and a fixed charge for each series,
 * less a concave worth for each article, under a few shared resources. Nothing beyond this package asks which objective
 * it serves.
 */
@NullMarked
package org.cutstock.engine.model;

import org.jspecify.annotations.NullMarked;
