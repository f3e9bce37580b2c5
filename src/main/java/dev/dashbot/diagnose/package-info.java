/** Finds what is wrong with a request from what is stored. Sends nothing and asks no model. */
@NullMarked
package dev.dashbot.diagnose;

import org.jspecify.annotations.NullMarked;
