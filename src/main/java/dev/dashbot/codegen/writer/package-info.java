/** One writer for each language and HTTP library. Users' text reaches the code only through a writer's literals. */
@NullMarked
package dev.dashbot.codegen.writer;

import org.jspecify.annotations.NullMarked;
