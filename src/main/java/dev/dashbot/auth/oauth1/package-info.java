/** The signature of OAuth 1.0a (RFC 5849): what is signed, and how. */
@NullMarked
package dev.dashbot.auth.oauth1;

import org.jspecify.annotations.NullMarked;
