/** Answers what is pasted, attached or linked for importing. No model sees any of it. */
@NullMarked
package dev.dashbot.assistant.paste;

import org.jspecify.annotations.NullMarked;
