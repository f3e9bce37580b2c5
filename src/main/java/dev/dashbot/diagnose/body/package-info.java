/** Rules about the body's syntax and its media type. */
@NullMarked
package dev.dashbot.diagnose.body;

import org.jspecify.annotations.NullMarked;
