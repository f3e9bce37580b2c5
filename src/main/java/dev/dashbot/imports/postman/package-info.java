/** Reads Postman's collections, environments and globals. */
@NullMarked
package dev.dashbot.imports.postman;

import org.jspecify.annotations.NullMarked;
