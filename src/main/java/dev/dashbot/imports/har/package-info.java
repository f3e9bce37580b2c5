/** Reads HTTP archives: what browsers and proxies record, and what API Dash exports. */
@NullMarked
package dev.dashbot.imports.har;

import org.jspecify.annotations.NullMarked;
