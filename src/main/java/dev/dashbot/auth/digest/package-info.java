/** The challenges of Digest auth (RFC 7616), and the credentials that answer them. */
@NullMarked
package dev.dashbot.auth.digest;

import org.jspecify.annotations.NullMarked;
