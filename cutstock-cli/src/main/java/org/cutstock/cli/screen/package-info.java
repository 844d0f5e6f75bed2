/**
 * The planning screen: a server on loopback, and the page that it serves from this package's resources.
 *
 * <p>A request passes the {@code Guard}, and {@code Routes} hands it to the {@code Desk}. The desk keeps each {@code Work},
 * which is a {@code Draft} of the problem and what is {@code Planned}, and gives it to a {@code Store} first. Uploads, edits,
 * steps and searches each make the next work of the last. The page draws what the views say of it.
 */
@NullMarked
package org.cutstock.cli.screen;

import org.jspecify.annotations.NullMarked;
