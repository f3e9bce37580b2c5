/** Valid, invalid and edge variants of a request, with the statuses that they should get. Nothing is sent from here. */
@NullMarked
package dev.dashbot.cases;

import org.jspecify.annotations.NullMarked;
