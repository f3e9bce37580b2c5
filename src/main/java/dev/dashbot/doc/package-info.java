/** Writes Markdown documentation for a request or a folder, from the request, its history and its spec. */
@NullMarked
package dev.dashbot.doc;

import org.jspecify.annotations.NullMarked;
