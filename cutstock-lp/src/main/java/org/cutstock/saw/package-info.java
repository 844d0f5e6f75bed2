/** Plans a cut list: pieces to saw from bars. */
@NullMarked
package org.cutstock.saw;

import org.jspecify.annotations.NullMarked;
