/** Rules about the URL: its scheme, host, path and query. */
@NullMarked
package dev.dashbot.diagnose.url;

import org.jspecify.annotations.NullMarked;
