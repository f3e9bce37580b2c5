/** Chat: a question goes in, and a checked reply comes out and into its thread. {@link Assistant} has the flow. */
@NullMarked
package dev.dashbot.assistant;

import org.jspecify.annotations.NullMarked;
