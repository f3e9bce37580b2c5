/** A schema's regular expressions: matching them in bounded time, and writing text that they match. */
@NullMarked
package dev.dashbot.imports.openapi.sample.pattern;

import org.jspecify.annotations.NullMarked;
