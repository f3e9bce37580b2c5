/** What the importers of other clients' collections share: folders, inheritance, variables and gathered warnings. */
@NullMarked
package dev.dashbot.imports.collection;

import org.jspecify.annotations.NullMarked;
