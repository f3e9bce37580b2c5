/** Chooses the value of a parameter or a body, and spells it in OpenAPI's styles. */
@NullMarked
package dev.dashbot.imports.openapi.value;

import org.jspecify.annotations.NullMarked;
