/** Reads from a message whether it asks for client code, and in which language and style. */
@NullMarked
package dev.dashbot.codegen.wish;

import org.jspecify.annotations.NullMarked;
