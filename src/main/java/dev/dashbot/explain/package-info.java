/** Says what matters in a response, from what is stored. Each kind of remark is one {@code Point}. */
@NullMarked
package dev.dashbot.explain;

import org.jspecify.annotations.NullMarked;
