/** Writes the workspace as a file: Dashbot's own format, a Postman collection or HAR. */
@NullMarked
package dev.dashbot.exports;

import org.jspecify.annotations.NullMarked;
