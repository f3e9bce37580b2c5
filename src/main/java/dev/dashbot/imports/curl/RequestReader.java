package dev.dashbot.imports.curl;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.curl.shell.Command;
import dev.dashbot.imports.curl.shell.Paste;
import dev.dashbot.imports.curl.shell.RawBytes;
import dev.dashbot.imports.curl.shell.Word;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.SendSettings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the requests of one transfer: one for each of its URLs. */
final class RequestReader {
    /** What a request costs beside its text, in characters. It holds a paste to about a quarter of a million requests. */
    private static final int REQUEST_OVERHEAD = 1024;

    private static final int MAX_NAME_LENGTH = 80;
    private static final Pattern METHOD = Pattern.compile("[\\w!#$%&'*+.^`|~{}][\\w!#$%&'*+.^`|~{}-]*+");
    private static final Pattern SECONDS = Pattern.compile("\\d{1,9}(?:\\.\\d{0,20})?|\\.\\d{1,20}");

    private final Transfer transfer;
    private final Context context;

    RequestReader(Transfer transfer, Context context) {
        this.transfer = transfer;
        this.context = context;
    }

    static Problem missingUrl(Paste paste, Command command) {
        return paste.error(
                command.offset(),
                "the command has no URL",
                "Add one, and check that the option before it has its own value");
    }

    List<Request> read() {
        List<Word> urls = UrlOperands.of(transfer, context);
        if (urls.isEmpty()) {
            throw missingUrl(context.paste(), context.command());
        }
        Deque<Word> uploads = new ArrayDeque<>(transfer.values("upload-file"));
        List<Request> requests = new ArrayList<>();
        for (Word pattern : urls) {
            Word upload = uploads.poll();
            UrlGlob.Expansion expansion =
                    transfer.has("globoff") ? UrlGlob.literal(pattern) : UrlGlob.expand(pattern, context);
            for (String url : expansion.urls()) {
                context.paste().charge(pattern.offset(), transfer.size() + REQUEST_OVERHEAD);
                requests.add(request(pattern.withText(url), upload)
                        .pathParams(expansion.pathParams())
                        .build());
            }
        }
        return requests;
    }

    private Request.Builder request(Word address, @Nullable Word upload) {
        Headers headers = new Headers(transfer, context);
        Content content = Content.of(transfer, upload, headers, context);
        Url url = url(address, upload);
        Query query = Query.of(url.query(), content.query());
        String method = transfer.last("request").map(this::method).orElse(content.method());
        return Request.builder()
                .name(Texts.shorten(method + " " + (url.path().isEmpty() ? "/" : url.path()), MAX_NAME_LENGTH))
                .method(method)
                .url(url.origin() + url.path() + query.suffix())
                .params(query.rows())
                .headers(content.headers())
                .body(content.body())
                .auth(headers.removes("Authorization") ? Auth.none() : Credentials.of(transfer, url, context))
                .settings(settings());
    }

    private Url url(Word address, @Nullable Word upload) {
        Url url = Url.parse(
                address, transfer.last("proto-default").map(context::resolve).orElse("http"), context);
        if (!transfer.has("path-as-is")) {
            url = url.withoutDotSegments();
        }
        if (upload != null
                && !upload.text().equals(Command.STANDARD_INPUT)
                && !upload.text().equals(".")) {
            url = url.withDefaultFileName(context.command().fileName(context.resolve(upload)));
        }
        Word target = transfer.last("request-target").orElse(null);
        if (target == null) {
            return url;
        } else if (target.text().startsWith("/")) {
            return url.withTarget(RawBytes.percentEncode(target.text()).replace("#", "%23"));
        }
        context.warn(target, "--request-target was left out: Dashbot sends only a target that starts with a slash.");
        return url;
    }

    private String method(Word word) {
        String method = context.resolve(word);
        if (!METHOD.matcher(method).matches()) {
            throw context.error(word, "this is no HTTP method", "Put a method such as POST after -X");
        }
        return method;
    }

    private SendSettings settings() {
        return new SendSettings(
                transfer.last("max-time").map(this::milliseconds).orElse(SendSettings.DEFAULT.timeoutMs()),
                transfer.has("location", "location-trusted", "follow"),
                !transfer.has("insecure"));
    }

    private long milliseconds(Word word) {
        String seconds = context.resolve(word);
        if (seconds.contains("{{")) {
            context.warn(word, "--max-time was left out: a time limit can't be a variable.");
            return SendSettings.DEFAULT.timeoutMs();
        } else if (!SECONDS.matcher(seconds).matches()) {
            throw context.error(word, "--max-time needs a number of seconds", "Write it as 10 or 2.5");
        }
        return Math.round(Double.parseDouble(seconds) * 1000);
    }
}
