/** Reading the schemas of an OpenAPI document, and checking values against them. Nothing here fetches anything. */
@NullMarked
package dev.dashbot.imports.openapi.sample.schema;

import org.jspecify.annotations.NullMarked;
