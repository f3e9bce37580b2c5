/** What every other package stands on: errors, JSON, text encodings, cancelling, threads and proxy rules. */
@NullMarked
package dev.dashbot.base;

import org.jspecify.annotations.NullMarked;
