/** Runs users' JavaScript in worker processes, and answers what it asks for. The JavaScript side is in sandbox/. */
@NullMarked
package dev.dashbot.script;

import org.jspecify.annotations.NullMarked;
