/** HTTP's own values: where a request goes and what it carries, once variables are filled in. No I/O. */
@NullMarked
package dev.dashbot.http;

import org.jspecify.annotations.NullMarked;
