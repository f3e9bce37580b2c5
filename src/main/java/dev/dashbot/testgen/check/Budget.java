package dev.dashbot.testgen.check;

import java.time.Duration;

/** The time that checking one reply's tests may take. Not for several threads. */
public final class Budget {
    private static final Duration TIME = Duration.ofSeconds(25);

    /** Each costs a script's whole time. */
    private static final int MAX_ENDLESS = 2;

    private Duration left;
    private int endless;

    public Budget() {
        this(TIME);
    }

    Budget(Duration time) {
        left = time;
    }

    boolean isSpent() {
        return left.isNegative() || left.isZero();
    }

    boolean allowsLoops() {
        return endless < MAX_ENDLESS;
    }

    void noteEndless() {
        endless++;
    }

    void spend(Duration time) {
        left = left.minus(time);
    }
}
