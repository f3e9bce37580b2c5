/** Reads an API description: bundles its files, follows its references and evens out its versions. */
@NullMarked
package dev.dashbot.imports.openapi.description;

import org.jspecify.annotations.NullMarked;
