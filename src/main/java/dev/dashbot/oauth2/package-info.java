/** OAuth 2: gets tokens by the four grants, caches and renews them, and hands them to sends. */
@NullMarked
package dev.dashbot.oauth2;

import org.jspecify.annotations.NullMarked;
