/** Sample values for an OpenAPI document's schemas: candidates are proposed, best first, until one is valid. */
@NullMarked
package dev.dashbot.imports.openapi.sample;

import org.jspecify.annotations.NullMarked;
