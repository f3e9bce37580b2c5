/** Turns curl commands into the requests that curl would send. {@code CurlImporter} lists the steps. */
@NullMarked
package dev.dashbot.imports.curl;

import org.jspecify.annotations.NullMarked;
