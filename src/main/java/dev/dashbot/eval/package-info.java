/** Measures how well the configured model fixes broken requests, against an API on loopback. */
@NullMarked
package dev.dashbot.eval;

import org.jspecify.annotations.NullMarked;
