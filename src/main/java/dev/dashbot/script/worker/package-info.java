/**
 * The process that holds GraalJS. It runs one script at a time, each in a fresh context, and knows nothing of requests.
 * GraalJS can't cap a context's memory or interrupt everything, but a process can be capped and killed.
 */
@NullMarked
package dev.dashbot.script.worker;

import org.jspecify.annotations.NullMarked;
