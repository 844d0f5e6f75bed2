/** What all file formats share: the error for a bad file, and writing a file whole or not at all. */
@NullMarked
package org.cutstock.io;

import org.jspecify.annotations.NullMarked;
