/** A small bookshop API on loopback, with its spec and requests, for trying Dashbot with no network. */
@NullMarked
package dev.dashbot.sample;

import org.jspecify.annotations.NullMarked;
