/** Writes and signs JSON Web Tokens (RFC 7519). */
@NullMarked
package dev.dashbot.auth.jwt;

import org.jspecify.annotations.NullMarked;
