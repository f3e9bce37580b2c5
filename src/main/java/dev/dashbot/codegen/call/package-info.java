/** Describes what a request sends in no particular language, with its credentials taken out. */
@NullMarked
package dev.dashbot.codegen.call;

import org.jspecify.annotations.NullMarked;
