/** Wires the services together, for every door to share. */
@NullMarked
package dev.dashbot.services;

import org.jspecify.annotations.NullMarked;
