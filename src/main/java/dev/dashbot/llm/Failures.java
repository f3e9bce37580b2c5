package dev.dashbot.llm;

import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import java.time.Duration;

/** Words what can go wrong with one model: the cause, the remedy, then anything the provider said. */
record Failures(Endpoint endpoint, String model) {
    ModelException noKey() {
        return new ModelException(
                "no_key",
                "%s needs an API key, and none is set for it. Set %s."
                        .formatted(endpoint.title(), endpoint.keyVariables()));
    }

    ModelException noModelNamed() {
        String what = endpoint.operator() == Endpoint.Operator.AZURE ? "your deployment" : "a model that it serves";
        return new ModelException(
                "no_model", "No model is named for %s. Set DASHBOT_MODEL to the name of %s.".formatted(endpoint, what));
    }

    ModelException modelNotFound(String said) {
        if (endpoint.provider() == Provider.OLLAMA) {
            String message = "Ollama does not have the model \"%s\". Run `ollama pull %s`, "
                    + "or set DASHBOT_MODEL to one that `ollama list` shows.";
            return new ModelException("model_not_pulled", message.formatted(model, model));
        }
        String message = "%s has no %s \"%s\" that this account can use. Check DASHBOT_MODEL.";
        String what = endpoint.operator() == Endpoint.Operator.AZURE ? "deployment" : "model";
        return quoting("model_not_found", message.formatted(endpoint.title(), what, model), said);
    }

    ModelException wrongUrl(String finding, String said) {
        String form = switch (endpoint.provider()) {
            case OLLAMA, NONE -> "Ollama's URL has no /v1 or /api at its end";
            case OPENAI, ANTHROPIC -> "the URL ends with the API's version, such as /v1";
            case GEMINI -> "the URL ends with the API's version, such as /v1beta";
        };
        String message = "The server at %s %s. Check DASHBOT_PROVIDER and DASHBOT_MODEL_URL: %s.";
        return quoting("wrong_url", message.formatted(endpoint, finding, form), said);
    }

    ModelException notAStream(String body) {
        if (body.stripLeading().startsWith("<")) {
            return wrongUrl("answered with a web page", "");
        } else if (Json.parse(body).filter(document -> document.has("choices")).isPresent()) {
            return new ModelException(
                    "not_streamed",
                    endpoint.title() + " sent its reply in one piece. Turn on streaming in the server or gateway.");
        }
        return wrongUrl("did not answer with a model's stream", "");
    }

    ModelException unreadable() {
        return new ModelException(
                "unreadable",
                endpoint.title() + " sent a stream that Dashbot can't read. Try again, and check that "
                        + "DASHBOT_PROVIDER is the protocol that the server speaks.");
    }

    ModelException silent(Duration idle) {
        String hint = endpoint.provider() == Provider.OLLAMA
                ? " Ollama may be loading it or serving another chat: see `ollama ps`."
                : "";
        String message = "The model wrote nothing for %s.%s Try again, or raise DASHBOT_MODEL_IDLE_SECONDS.";
        return new ModelException("timeout", message.formatted(inWords(idle), hint));
    }

    ModelException tooSlow(Duration total) {
        String message = "The model was still writing after %s. Ask for less, choose a faster model, "
                + "or raise DASHBOT_MODEL_IDLE_SECONDS, which this limit follows.";
        return new ModelException("too_slow", message.formatted(inWords(total)));
    }

    ModelException cutShort() {
        String hint = endpoint.provider() == Provider.OLLAMA
                ? " Ollama does that when a model repeats itself or crashes; another model may do better."
                : "";
        return new ModelException(
                "cut_short", endpoint.title() + " ended the stream before the reply was whole. Try again." + hint);
    }

    ModelException stoppedEarly(String reason) {
        return quoting("stopped", "The model stopped before its reply was whole. Try again.", reason);
    }

    ModelException length(boolean wroteNothing) {
        return new ModelException(
                "length",
                wroteNothing
                        ? "The model used up its token limit before it began to reply. Ask for less, "
                                + "or choose a model that reasons less."
                        : "The reply was cut off at the model's token limit. Ask for less at a time.");
    }

    ModelException refused(String said) {
        return quoting("refused", "The model refused to answer. Reword the message, or choose another model.", said);
    }

    ModelException blocked(String reason) {
        String message = "%s blocked the prompt or the reply with its content filter. Reword the message, "
                + "or take out the content that sets it off.";
        return quoting("blocked", message.formatted(endpoint.title()), reason);
    }

    ModelException empty() {
        return new ModelException("empty", "The model's reply was empty. Try again, or choose another model.");
    }

    ModelException endlessWhitespace() {
        return new ModelException(
                "endless_whitespace",
                "The model went on writing whitespace and never finished its reply. "
                        + "Try again, or choose another model.");
    }

    ModelException tooLarge() {
        return new ModelException(
                "reply_too_large",
                "The reply passed the limit of 1,000,000 characters and was stopped. "
                        + "Ask for less, or choose another model.");
    }

    /** A failure followed by the provider's own words, if it had any. */
    ModelException quoting(String code, String message, String said) {
        String quote = endpoint.quote(said);
        return new ModelException(code, quote.isEmpty() ? message : message + " It said: " + quote);
    }

    /** Rounded up, so that waiting that long is enough. */
    static String inWords(Duration length) {
        long seconds = length.plusMillis(999).toSeconds();
        if (seconds <= 600) {
            return Texts.count(seconds, "second");
        }
        long minutes = (seconds + 59) / 60;
        return minutes <= 180 ? Texts.count(minutes, "minute") : Texts.count((minutes + 59) / 60, "hour");
    }
}
