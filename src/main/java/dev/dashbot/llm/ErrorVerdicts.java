package dev.dashbot.llm;

import java.time.Duration;
import java.util.regex.Pattern;

/** Tells what a provider's error means, and whether another attempt could do better. */
final class ErrorVerdicts {
    // Gemini's rate limit speaks of quota and billing too, so neither word is enough.
    private static final Pattern NO_CREDIT = Pattern.compile(
            "(?i)insufficient.(quota|credit|balance|funds)"
                    + "|billing_(error|hard_limit|not_active|disabled)|credit balance|spend(ing)?.(cap|limit)|API usage limits");
    private static final Pattern BAD_KEY =
            Pattern.compile("API_KEY_INVALID|invalid_api_key|API key (not valid|expired)");
    private static final Pattern TOO_LONG = Pattern.compile("(?i)context.(length|size|window)|prompt is too long"
            + "|input token count.{0,40}exceeds|(input|prompt).{0,30}too (long|large)|request.too.large");
    private static final Pattern NO_SUCH_MODEL = Pattern.compile("(?i)model_not_found|DeploymentNotFound|\"model: "
            + "|\\bmodels?\\b.{0,200}(not found|not exist|no longer available)|(invalid|unknown|not a valid) model");
    private static final Pattern NOT_FOR_CHAT = Pattern.compile("does not support chat|not a chat model");
    private static final Pattern FILTERED = Pattern.compile("content_filter|content_policy_violation");
    private static final Pattern NO_MEMORY = Pattern.compile("(?i)requires more system memory|out of memory");
    private static final Pattern OLLAMA_ERROR = Pattern.compile("^\\{\"error\":\\s*\"");
    private static final Pattern BUSY = Pattern.compile("(?i)overloaded|server busy");

    /**
     * @param mayPass whether the same request could succeed in a moment
     * @param mayBeAvoidable whether other {@link Options} could succeed
     */
    record Verdict(ModelException failure, boolean mayPass, boolean mayBeAvoidable) {}

    private final Failures failures;
    private final Endpoint endpoint;

    ErrorVerdicts(Failures failures) {
        this.failures = failures;
        this.endpoint = failures.endpoint();
    }

    Verdict judge(ErrorReply error) {
        int status = error.status();
        if (status == 402 || error.mentions(NO_CREDIT) || isSpendCap(error)) {
            return lasting(explain(
                    "no_credit",
                    "%s says that the account has no credit left or has reached its spending limit.",
                    "Add credit or raise the limit in the provider's billing settings.",
                    error));
        } else if (status == 401 || error.mentions(BAD_KEY)) {
            return lasting(badKey(error));
        } else if (status == 407) {
            return lasting(NetworkFailures.proxyRefused());
        } else if (status == 403) {
            return lasting(forbidden(error));
        } else if (status == 429) {
            return rateLimited(error);
        } else if (status == 408 || status == 503 || status == 529 || error.mentions(BUSY)) {
            return passing(explain("busy", "%s is busy.", tryAgain(error), error), error);
        }
        return judgeRequest(error);
    }

    private Verdict judgeRequest(ErrorReply error) {
        int status = error.status();
        if (status / 100 == 3) {
            return lasting(redirected(error));
        } else if (isMissingModel(error)) {
            return lasting(failures.modelNotFound(error.message()));
        } else if (status == 404 || status == 405 || error.mentions("Unexpected endpoint")) {
            return lasting(failures.wrongUrl("has no chat API there", error.message()));
        } else if (status == 413 || error.mentions(TOO_LONG)) {
            return new Verdict(promptTooLong(error), false, true);
        } else if (error.mentions(FILTERED)) {
            return lasting(failures.blocked(error.message()));
        } else if (error.mentions(NOT_FOR_CHAT)) {
            return lasting(explain(
                    "not_a_chat_model", "%s can't chat with that model.", "Set DASHBOT_MODEL to a chat model.", error));
        } else if (error.mentions(NO_MEMORY)) {
            return lasting(explain(
                    "out_of_memory",
                    "%s has too little memory for the model.",
                    "Choose a smaller one with DASHBOT_MODEL, or lower DASHBOT_MODEL_CONTEXT.",
                    error));
        } else if (status / 100 == 4) {
            String cause = "%s rejected the request" + statusNote(error);
            return new Verdict(
                    explain("rejected", cause, "Check DASHBOT_MODEL and DASHBOT_PROVIDER.", error), false, true);
        }
        String remedy = tryAgain(error) + " If it goes on, look at the server's log or the provider's status page.";
        ModelException failure = explain("provider_error", "%s failed" + statusNote(error), remedy, error);
        return new Verdict(failure, status >= 500 && status != 501 && allowsRetry(error), true);
    }

    /** Anthropic names a wait for every rate limit, and none for a spending limit. */
    private boolean isSpendCap(ErrorReply error) {
        return endpoint.provider() == Provider.ANTHROPIC
                && error.status() == 429
                && !error.isInStream()
                && !error.headers().containsKey("retry-after");
    }

    /** Ollama words a missing model in several ways, but in its own error shape; an unknown route is plain text. */
    private boolean isMissingModel(ErrorReply error) {
        if (endpoint.provider() == Provider.OLLAMA) {
            return error.status() == 404 && (error.mentions("model") || error.mentions(OLLAMA_ERROR));
        }
        return error.status() / 100 == 4 && error.mentions(NO_SUCH_MODEL);
    }

    private ModelException badKey(ErrorReply error) {
        if (endpoint.key().isEmpty()) {
            return failures.noKey();
        }
        String remedy = "Set " + endpoint.keyVariables() + " to a valid key.";
        return explain("bad_key", "%s does not accept the API key.", remedy, error);
    }

    private ModelException forbidden(ErrorReply error) {
        if (endpoint.key().isEmpty() && endpoint.provider() != Provider.OLLAMA) {
            return failures.noKey();
        }
        String remedy = "Check that the API key may use this model, from this network and region.";
        return explain("forbidden", "%s denies access.", remedy, error);
    }

    private Verdict rateLimited(ErrorReply error) {
        if (error.mentions("PerDay")) {
            String remedy = "Try again tomorrow, or choose another model with DASHBOT_MODEL.";
            return lasting(explain("rate_limited", "%s says that the day's quota is used up.", remedy, error));
        } else if (error.mentions("Request too large")) {
            return lasting(promptTooLong(error));
        }
        return passing(explain("rate_limited", "%s has hit a rate limit.", tryAgain(error), error), error);
    }

    private ModelException promptTooLong(ErrorReply error) {
        String remedy = endpoint.provider() == Provider.OLLAMA
                ? "Shorten the message, clear the thread, or raise DASHBOT_MODEL_CONTEXT."
                : "Shorten the message, clear the thread, or set DASHBOT_MODEL_CONTEXT to the tokens that the model takes.";
        return explain("prompt_too_long", "%s says that the prompt is too long for the model.", remedy, error);
    }

    private ModelException redirected(ErrorReply error) {
        String target = error.headers().getOrDefault("location", "").replaceFirst("[?#].*", "");
        String where = target.isEmpty() ? "" : " to " + endpoint.quote(target);
        return failures.wrongUrl("redirects" + where + ", and Dashbot follows no redirect with a prompt or a key", "");
    }

    private ModelException explain(String code, String cause, String remedy, ErrorReply error) {
        return failures.quoting(code, cause.replace("%s", endpoint.title()) + " " + remedy, error.message());
    }

    private static String statusNote(ErrorReply error) {
        return error.isInStream() ? " while it answered." : " with HTTP " + error.status() + ".";
    }

    private static String tryAgain(ErrorReply error) {
        Duration wait = error.retryAfter();
        return wait.isZero() ? "Try again in a moment." : "Try again in " + Failures.inWords(wait) + ".";
    }

    private static boolean allowsRetry(ErrorReply error) {
        return !"false".equals(error.headers().get("x-should-retry"));
    }

    private static Verdict passing(ModelException failure, ErrorReply error) {
        return new Verdict(failure, allowsRetry(error), false);
    }

    private static Verdict lasting(ModelException failure) {
        return new Verdict(failure, false, false);
    }
}
