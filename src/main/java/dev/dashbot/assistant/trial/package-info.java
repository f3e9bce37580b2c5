/** Sending a copy of a request to see whether an edit works. Nothing of a trial is saved but its log entries. */
@NullMarked
package dev.dashbot.assistant.trial;

import org.jspecify.annotations.NullMarked;
