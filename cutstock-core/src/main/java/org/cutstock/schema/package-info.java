/** Cutting schemas, which say what runs side by side on a roll, and the generator that lists them. */
@NullMarked
package org.cutstock.schema;

import org.jspecify.annotations.NullMarked;
