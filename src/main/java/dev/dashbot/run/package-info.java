/** Running the requests of a folder or a file in order, with their tests, and reporting on it. */
@NullMarked
package dev.dashbot.run;

import org.jspecify.annotations.NullMarked;
