/** The tasks. Each has a prompt file of its name, and an answer that needs no model. */
@NullMarked
package dev.dashbot.assistant.task;

import org.jspecify.annotations.NullMarked;
