/** Rules about header rows as such: their names, and values that contradict the request. */
@NullMarked
package dev.dashbot.diagnose.header;

import org.jspecify.annotations.NullMarked;
