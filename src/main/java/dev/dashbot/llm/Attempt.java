package dev.dashbot.llm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.llm.EventReader.Event;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One request to a model and the reading of its stream, on the calling thread. */
final class Attempt {
    /** How long token counts and the end marker are awaited once the reply is over. */
    private static final Duration CLOSING_TIME = Duration.ofSeconds(2);

    /** An ending that is final is thrown instead. */
    sealed interface Result {
        record Replied(Completion completion) implements Result {}

        /** The server sent an error before any text. */
        record Declined(ErrorReply error) implements Result {}

        /** The server took the connection and closed it with no answer. */
        record Dropped() implements Result {}
    }

    private final Dialect dialect;
    private final Codec codec;
    private final Call call;
    private final Failures failures;
    private final Timing timing;
    private final Reply reply;

    Attempt(Dialect dialect, Codec codec, Call call, Failures failures, Timing timing, Consumer<String> onText) {
        this.dialect = dialect;
        this.codec = codec;
        this.call = call;
        this.failures = failures;
        this.timing = timing;
        this.reply = new Reply(failures, onText);
    }

    Result run() throws ModelException {
        Transport.Response response;
        try {
            response = call.send(codec.request());
        } catch (IOException failure) {
            return unanswered(failure);
        }
        if (response.status() / 100 != 2) {
            ErrorReply error = ErrorReply.read(response);
            call.throwIfCancelled();
            return new Result.Declined(error);
        }
        try {
            return read(new EventReader(response.body(), dialect.isLineDelimited()));
        } catch (EventReader.TooLargeException tooLarge) {
            throw failures.tooLarge();
        } catch (IOException broken) {
            return conclude(failures::cutShort);
        }
    }

    private Result unanswered(IOException failure) throws ModelException {
        call.throwIfCancelled();
        if (call.missedDeadline().isPresent()) {
            throw late(call.missedDeadline().get());
        } else if (NetworkFailures.isDropped(failure, call.proxy())) {
            return new Result.Dropped();
        }
        throw NetworkFailures.explain(failure, failures.endpoint(), call.proxy());
    }

    private Result read(EventReader events) throws IOException, ModelException {
        while (reply.wantsMore()) {
            Optional<Event> event = events.next();
            call.throwIfCancelled();
            if (event.isEmpty()) {
                return ended(events.stray());
            }
            Optional<ErrorReply> error = take(event.get());
            if (error.isPresent()) {
                return declined(error.get());
            }
        }
        return conclude(failures::cutShort);
    }

    /** Adds an event to the reply, unless it is an error. */
    private Optional<ErrorReply> take(Event event) throws ModelException {
        JsonNode data = Json.parse(event.data()).filter(JsonNode::isObject).orElse(null);
        if (event.name().equals("error") || (data != null && ErrorReply.isError(data))) {
            return Optional.of(ErrorReply.inStream(event.data()));
        } else if (event.data().equals("[DONE]")) {
            reply.add(new Signal.End());
        } else if (data != null) {
            add(event, data);
        } else if (event.isWhole() && !event.name().equals("ping")) {
            // Skipping it could lose a piece from the middle of a reply that still parses.
            throw failures.unreadable();
        }
        return Optional.empty();
    }

    private void add(Event event, JsonNode data) throws ModelException {
        boolean hadFinished = reply.hasFinished();
        boolean isProgress = false;
        for (Signal signal : dialect.signals(data)) {
            isProgress |= reply.add(signal);
        }
        String name = event.name().isEmpty() ? data.path("type").asText("") : event.name();
        Optional<String> text = codec.decode(name, event.data());
        if (text.isEmpty() && !reply.hasFailed()) {
            throw failures.unreadable();
        }
        isProgress |= reply.add(text.orElse(""));
        if (reply.hasFinished() && !hadFinished) {
            call.shortenIdle(CLOSING_TIME);
        } else if (isProgress) {
            call.progress();
        }
    }

    private Result ended(String stray) throws ModelException {
        if (Json.parse(stray).filter(ErrorReply::isError).isPresent()) {
            return declined(ErrorReply.inStream(stray));
        }
        return conclude(() -> stray.isBlank() || reply.hasText() ? failures.cutShort() : failures.notAStream(stray));
    }

    private Result declined(ErrorReply error) throws ModelException {
        if (reply.hasFailed()) {
            return conclude(failures::cutShort);
        } else if (reply.hasText()) {
            throw new ErrorVerdicts(failures).judge(error).failure();
        }
        return new Result.Declined(error);
    }

    private Result conclude(Supplier<ModelException> interruption) throws ModelException {
        call.throwIfCancelled();
        String text = reply.whole(() -> call.missedDeadline().map(this::late).orElseGet(interruption));
        return new Result.Replied(codec.complete(text));
    }

    private ModelException late(Call.Deadline deadline) {
        return deadline == Call.Deadline.IDLE ? failures.silent(timing.idle()) : failures.tooSlow(timing.total());
    }
}
