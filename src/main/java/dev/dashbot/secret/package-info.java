/** Decides what is a credential, and masks it in anything that leaves for a model, a thread or a record. */
@NullMarked
package dev.dashbot.secret;

import org.jspecify.annotations.NullMarked;
