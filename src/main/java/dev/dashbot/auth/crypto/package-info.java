/** Reads private keys and makes signatures. Bouncy Castle is used here alone, and is loaded with the first private key. */
@NullMarked
package dev.dashbot.auth.crypto;

import org.jspecify.annotations.NullMarked;
