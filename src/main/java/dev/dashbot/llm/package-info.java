/** Calls language models: providers, deadlines, retries and failures. Knows nothing of requests. */
@NullMarked
package dev.dashbot.llm;

import org.jspecify.annotations.NullMarked;
