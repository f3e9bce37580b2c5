/** Actions: what each does to a request, how it is checked and previewed, and how it is applied. */
@NullMarked
package dev.dashbot.assistant.action;

import org.jspecify.annotations.NullMarked;
