/** Finds out whether a test works, by running it against the stored response and against altered ones. */
@NullMarked
package dev.dashbot.testgen.check;

import org.jspecify.annotations.NullMarked;
