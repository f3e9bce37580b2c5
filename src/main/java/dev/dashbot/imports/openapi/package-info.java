/** Turns Swagger 2.0 and OpenAPI 3 descriptions into requests. {@code OpenApiImporter} lists the steps. */
@NullMarked
package dev.dashbot.imports.openapi;

import org.jspecify.annotations.NullMarked;
