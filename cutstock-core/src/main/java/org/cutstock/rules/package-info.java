/** What may run side by side, and where an article may run. Every generator and search asks here. Not API. */
@NullMarked
package org.cutstock.rules;

import org.jspecify.annotations.NullMarked;
