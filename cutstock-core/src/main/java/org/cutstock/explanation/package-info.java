/** What the reports say of a plan, as tables that have no format yet. It is shared with cutstock-io and is no API. */
@NullMarked
package org.cutstock.explanation;

import org.jspecify.annotations.NullMarked;
