package dev.dashbot.diagnose;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One subject's faults, as two tables. */
abstract class FaultTable extends DebugRig {
    abstract Stream<Fault> fixable();

    /** Those that only the user can mend, and healthy look-alikes. */
    abstract Stream<Fault> unfixable();

    @ParameterizedTest
    @MethodSource("fixable")
    void theFixMakesTheRequestSucceed(Fault fault) {
        assertMended(fault);
    }

    @ParameterizedTest
    @MethodSource("unfixable")
    void whatNoEditMendsIsOnlyExplained(Fault fault) {
        assertNoFix(fault);
    }
}
