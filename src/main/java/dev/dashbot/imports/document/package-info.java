/** Reads JSON and YAML documents as people save and paste them. */
@NullMarked
package dev.dashbot.imports.document;

import org.jspecify.annotations.NullMarked;
