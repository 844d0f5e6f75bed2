/** What a solve ends with: the plan if there is one, what was proved about it, and why the solve stopped. */
@NullMarked
package org.cutstock.result;

import org.jspecify.annotations.NullMarked;
