/** Gets one envelope from a model, and logs and measures the calls that it takes. */
@NullMarked
package dev.dashbot.assistant.ask;

import org.jspecify.annotations.NullMarked;
