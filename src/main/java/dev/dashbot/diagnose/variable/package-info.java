/** Rules about variables that were not filled in as the user meant. */
@NullMarked
package dev.dashbot.diagnose.variable;

import org.jspecify.annotations.NullMarked;
