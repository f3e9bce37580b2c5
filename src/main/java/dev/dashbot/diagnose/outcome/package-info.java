/** Rules that word what happened, where the request itself shows no fault: the network, scripts, and the API's own words. */
@NullMarked
package dev.dashbot.diagnose.outcome;

import org.jspecify.annotations.NullMarked;
