/** Makes an operation's body in the media type that suits it best. */
@NullMarked
package dev.dashbot.imports.openapi.body;

import org.jspecify.annotations.NullMarked;
