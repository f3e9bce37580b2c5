/** Rules about HTTP itself: methods, redirects, negotiation, preconditions and rate limits. */
@NullMarked
package dev.dashbot.diagnose.protocol;

import org.jspecify.annotations.NullMarked;
