/** Rules that compare a failed send with the last one that worked. */
@NullMarked
package dev.dashbot.diagnose.history;

import org.jspecify.annotations.NullMarked;
