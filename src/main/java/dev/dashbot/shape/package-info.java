/** The structure of a JSON value, as explanations, tests and documentation need it. */
@NullMarked
package dev.dashbot.shape;

import org.jspecify.annotations.NullMarked;
