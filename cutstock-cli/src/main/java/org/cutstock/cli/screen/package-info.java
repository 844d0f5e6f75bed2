/**
 * The planning screen: a server on loopback, and the page that it serves from this package's resources.
 *
 * <p>A request passes the {@code Guard}, and {@code Routes} hands it to the {@code Desk}. The desk keeps each {@code Work},
 * which is a {@code Draft} of the problem and the navigator's state. The page draws what the views say of it.
 */
@NullMarked
package org.cutstock.cli.screen;

import org.jspecify.annotations.NullMarked;
