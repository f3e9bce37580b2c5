package dev.dashbot.testgen.check;

import java.util.function.Supplier;

/**
 * One way in which a response could differ.
 *
 * @param label the end of a sentence that starts "It fails"; it may name a field
 */
record Alteration(String label, Supplier<AlterableResponse> response) {}
