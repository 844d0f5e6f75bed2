/** The command: its subcommands, and the options that they share. */
@NullMarked
package org.cutstock.cli;

import org.jspecify.annotations.NullMarked;
