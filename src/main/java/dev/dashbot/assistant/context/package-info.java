/** What a question is about, and the prompt that tells a model so within its window. */
@NullMarked
package dev.dashbot.assistant.context;

import org.jspecify.annotations.NullMarked;
