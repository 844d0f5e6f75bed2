/**
 * Turns a problem's objective, stock and hours into costs and rows. Beyond this package no solver and no exported model
 * knows hours from paper, or which objective it serves. Not API.
 */
@NullMarked
package org.cutstock.compiler;

import org.jspecify.annotations.NullMarked;
