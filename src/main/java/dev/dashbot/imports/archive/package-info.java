/** Reads the files that Dashbot exports in its own format. */
@NullMarked
package dev.dashbot.imports.archive;

import org.jspecify.annotations.NullMarked;
