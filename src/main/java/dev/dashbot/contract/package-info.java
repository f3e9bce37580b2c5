/** What the spec that a request was imported from says about its operation. */
@NullMarked
package dev.dashbot.contract;

import org.jspecify.annotations.NullMarked;
