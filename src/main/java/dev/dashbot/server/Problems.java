package dev.dashbot.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.dashbot.base.Json;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Problem;
import dev.dashbot.log.Faults;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** The one place where a failure becomes an answer: an RFC 9457 problem document. */
final class Problems {
    private static final String MEDIA_TYPE = "application/problem+json";

    private static final long MAX_DISCARDED_BYTES = 4L * Limits.MAX_BYTES;

    record Document(String type, String title, int status, String code, String detail) {
        Document(int status, String code, String detail) {
            this("about:blank", HttpStatus.forStatus(status).getMessage(), status, code, detail);
        }

        static Document of(Problem problem) {
            return new Document(Problems.status(problem.kind()), problem.code(), problem.detail());
        }
    }

    private final Faults faults;

    Problems(Faults faults) {
        this.faults = faults;
    }

    void register(RoutesConfig routes) {
        routes.exception(Exception.class, (failure, context) -> answer(describe(failure), context));
        routes.exception(HttpResponseException.class, (failure, context) -> answer(describe(failure), context));
    }

    static void answer(Problem problem, Context context) {
        answer(Document.of(problem), context);
    }

    private static void answer(Document document, Context context) {
        context.status(document.status())
                .contentType(MEDIA_TYPE)
                .result(Json.write(document).getBytes(UTF_8));
        if (document.status() == HttpStatus.CONTENT_TOO_LARGE.getCode() && context.header("Expect") == null) {
            linger(context);
        }
    }

    /** Answers at once and then reads on, since a client that is cut off in mid-upload may never look at the answer. */
    private static void linger(Context context) {
        try {
            byte[] answer = requireNonNull(context.resultInputStream()).readAllBytes();
            context.res().setContentLength(answer.length);
            context.res().getOutputStream().write(answer);
            context.res().flushBuffer();
            context.bodyInputStream().skipNBytes(MAX_DISCARDED_BYTES);
        } catch (IOException ignored) {
            // The upload has ended, or its sender has hung up.
        }
    }

    /** Javalin passes an {@link Error} around its exception handlers. */
    void answerError(HttpServletResponse response, Error error) {
        Document document = describe(error);
        response.setStatus(document.status());
        response.setContentType(MEDIA_TYPE);
        try {
            response.getOutputStream().write(Json.write(document).getBytes(UTF_8));
        } catch (IOException ignored) {
            // The caller has hung up.
        }
    }

    /** Answers what Jetty refuses before any route sees it, such as a malformed URL. */
    static boolean answerForJetty(org.eclipse.jetty.server.Request request, Response response, Callback callback) {
        Document document = new Document(
                response.getStatus(),
                "bad_http",
                "The server can't read this as an HTTP request. Check the URL's encoding and the size of the headers.");
        response.getHeaders().put("Content-Type", MEDIA_TYPE);
        response.write(true, ByteBuffer.wrap(Json.write(document).getBytes(UTF_8)), callback);
        return true;
    }

    /** Anything but a {@link Problem} or an unknown route is Dashbot's own fault, and is logged. */
    Document describe(Throwable failure) {
        if (failure instanceof CompletionException && failure.getCause() != null) {
            return describe(failure.getCause());
        } else if (failure instanceof Problem problem) {
            return Document.of(problem);
        } else if (failure instanceof HttpResponseException refusal) {
            return refusal.getStatus() == HttpStatus.METHOD_NOT_ALLOWED.getCode()
                    ? new Document(
                            refusal.getStatus(),
                            "method_not_allowed",
                            "This route doesn't take that method. docs/api.md lists the routes.")
                    : new Document(
                            refusal.getStatus(),
                            "unknown_route",
                            "There is no such route. docs/api.md lists the routes.");
        } else if (failure instanceof CancellationException) {
            return Document.of(Problem.stopping());
        }
        faults.report("A call to the server failed", failure);
        if (failure instanceof OutOfMemoryError) {
            return new Document(
                    503,
                    "out_of_memory",
                    "Dashbot ran out of memory. Try again, or give it more, as with DASHBOT_JAVA_OPTIONS=-Xmx2g.");
        }
        return new Document(
                500,
                "internal",
                "Dashbot failed unexpectedly. Its log and its terminal show the cause; please report it.");
    }

    private static int status(Problem.Kind kind) {
        return switch (kind) {
            case MALFORMED -> 400;
            case UNAUTHORIZED -> 401;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case TOO_LARGE -> 413;
            case INVALID -> 422;
            case UNAVAILABLE -> 503;
        };
    }
}
