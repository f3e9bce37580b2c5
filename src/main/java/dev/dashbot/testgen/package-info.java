/** Writes tests for a response: scripts that hold on other data of the same shape. */
@NullMarked
package dev.dashbot.testgen;

import org.jspecify.annotations.NullMarked;
