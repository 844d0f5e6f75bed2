/** Sample programs. Each is one file that needs no other. */
@NullMarked
package org.cutstock.examples;

import org.jspecify.annotations.NullMarked;
