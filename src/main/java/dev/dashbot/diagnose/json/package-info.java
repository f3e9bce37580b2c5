/** Reads, repairs and edits JSON as people type it, keeping its layout, its digits and its variables. */
@NullMarked
package dev.dashbot.diagnose.json;

import org.jspecify.annotations.NullMarked;
