/** Rules about single fields and parameters, as the API's error or the spec faults them. */
@NullMarked
package dev.dashbot.diagnose.field;

import org.jspecify.annotations.NullMarked;
