/** The one ordered, bounded log of scripts, sends, model calls and the system. */
@NullMarked
package dev.dashbot.log;

import org.jspecify.annotations.NullMarked;
