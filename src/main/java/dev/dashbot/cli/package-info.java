/** The command line. Results go to standard output, and messages to standard error. */
@NullMarked
package dev.dashbot.cli;

import org.jspecify.annotations.NullMarked;
