/** Auth schemes. Each signs a request at send time, over its final URL and body. */
@NullMarked
package dev.dashbot.auth;

import org.jspecify.annotations.NullMarked;
