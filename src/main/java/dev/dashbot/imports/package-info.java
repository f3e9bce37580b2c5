/** Reads other tools' formats. An importer is pure: text in, requests and warnings out. */
@NullMarked
package dev.dashbot.imports;

import org.jspecify.annotations.NullMarked;
