package dev.dashbot.llm;

import dev.dashbot.base.Cancellation;
import dev.dashbot.llm.Attempt.Result;
import dev.dashbot.llm.ErrorVerdicts.Verdict;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** One model at one endpoint: makes attempts until one gives a reply, or another would not help. */
final class StreamingModel implements Model {
    /** The reply may take up to a quarter of the window. */
    private static final int REPLY_SHARE = 4;

    private static final Pattern FORMAT_COMPLAINT = Pattern.compile("(?i)schema|grammar|structured.output|json.mode"
            + "|json_object|output_config|(response|output)_?format|response_?mime_?type"
            + "|(invalid|unsupported|unknown) format|\\.format\\b");

    private final String name;
    private final Provider provider;
    private final int promptTokens;
    private final Dialect dialect;
    private final Connections connections;
    private final Timing timing;
    private final Failures failures;

    /** What this endpoint is known to accept. */
    private volatile Options accepted;

    StreamingModel(ModelSettings settings, String name, int windowTokens, Connections connections, Timing timing) {
        this.name = name;
        this.provider = settings.provider();
        this.dialect = Dialect.of(settings, name);
        this.connections = connections;
        this.timing = timing;
        this.failures = new Failures(settings.endpoint(), name);
        this.accepted = dialect.firstOptions(windowTokens / REPLY_SHARE);
        this.promptTokens = windowTokens - accepted.outputTokens();
    }

    @Override
    public String provider() {
        return provider.id();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int promptTokens() {
        return promptTokens;
    }

    @Override
    public Completion complete(
            Prompt prompt, Consumer<String> onText, Consumer<String> onRetry, Cancellation cancellation)
            throws ModelException {
        Backoff backoff = new Backoff(timing, cancellation);
        Options first = accepted;
        Options options = first;
        while (true) {
            Result result = attempt(prompt, options, onText, cancellation);
            if (result instanceof Result.Replied replied) {
                // Only a change that led to a reply is kept: the complaint may have had another cause.
                if (!options.equals(first)) {
                    accepted = options;
                }
                return replied.completion();
            } else if (result instanceof Result.Declined declined) {
                options = recover(declined.error(), options, backoff, onRetry);
            } else if (backoff.await(Duration.ZERO)) {
                onRetry.accept("The server closed the connection with no answer.");
            } else {
                throw NetworkFailures.dropped(failures.endpoint());
            }
        }
    }

    private Result attempt(Prompt prompt, Options options, Consumer<String> onText, Cancellation cancellation)
            throws ModelException {
        cancellation.throwIfCancelled();
        Codec codec = new Codec(dialect, prompt, options);
        try (Call call = connections.open(timing.idle(), timing.total(), cancellation)) {
            return new Attempt(dialect, codec, call, failures, timing, onText).run();
        }
    }

    /** The options for the next attempt, once it is time for it. */
    private Options recover(ErrorReply error, Options options, Backoff backoff, Consumer<String> onRetry)
            throws ModelException {
        Verdict verdict = new ErrorVerdicts(failures).judge(error);
        Optional<Options> changed = verdict.mayBeAvoidable()
                ? dialect.avoiding(error, options).or(() -> looserFormat(error, options))
                : Optional.empty();
        if (changed.isPresent()) {
            onRetry.accept("The server refused an option of the call, which is now changed or left out.");
            return changed.get();
        } else if (verdict.mayPass() && backoff.await(error.retryAfter())) {
            onRetry.accept("The server answered %d (%s)."
                    .formatted(error.status(), verdict.failure().code()));
            return options;
        }
        throw verdict.failure();
    }

    private Optional<Options> looserFormat(ErrorReply error, Options options) {
        if (options.format() == Options.Format.PROMPT || !error.mentions(FORMAT_COMPLAINT)) {
            return Optional.empty();
        }
        boolean triesJson = options.format() == Options.Format.SCHEMA && dialect.hasJsonMode();
        return Optional.of(options.withFormat(triesJson ? Options.Format.JSON : Options.Format.PROMPT));
    }
}
