/** Reads Insomnia's exports. Formats 4 and 5 are brought into one shape, from which requests are read. */
@NullMarked
package dev.dashbot.imports.insomnia;

import org.jspecify.annotations.NullMarked;
