package dev.dashbot.assistant.task;

import dev.dashbot.assistant.context.Situation;
import dev.dashbot.base.Once;
import dev.dashbot.diagnose.Diagnosis;
import dev.dashbot.diagnose.Evidence;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What a task has to go on. Not for several threads. */
public final class Briefing {
    private final String question;
    private final Situation situation;
    private final Masker masker;
    private final Optional<Evidence> evidence;
    private final Supplier<Diagnosis> diagnosis;

    public Briefing(String question, Situation situation, Secrets secrets, Consumer<Throwable> onFault) {
        this.question = question;
        this.situation = situation;
        this.masker = secrets.masker();
        this.evidence = situation.evidence(secrets);
        this.diagnosis = new Once<>(
                () -> evidence.map(known -> diagnose(known, secrets, onFault)).orElse(Diagnosis.NONE));
    }

    private static Diagnosis diagnose(Evidence evidence, Secrets secrets, Consumer<Throwable> onFault) {
        Diagnosis diagnosis = Diagnosis.of(evidence, onFault);
        diagnosis.credentials().forEach(secrets::learnValue);
        return diagnosis;
    }

    /** Not masked. */
    public String question() {
        return question;
    }

    public Situation situation() {
        return situation;
    }

    public Masker masker() {
        return masker;
    }

    /** Empty unless the thread has a request that was sent. */
    public Optional<Evidence> evidence() {
        return evidence;
    }

    public Diagnosis diagnosis() {
        return diagnosis.get();
    }
}
