/** Writes a request as a whole program in one of many languages. It sends and stores nothing. */
@NullMarked
package dev.dashbot.codegen;

import org.jspecify.annotations.NullMarked;
