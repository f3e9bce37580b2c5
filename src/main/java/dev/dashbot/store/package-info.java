/** The database. Every write is a change: one transaction that also appends to an ordered log. */
@NullMarked
package dev.dashbot.store;

import org.jspecify.annotations.NullMarked;
