/** Decides what is a credential, masks it in whatever leaves for a model, a thread or a record, and seals it on disk. */
@NullMarked
package dev.dashbot.secret;

import org.jspecify.annotations.NullMarked;
