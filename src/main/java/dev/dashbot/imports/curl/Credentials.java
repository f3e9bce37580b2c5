package dev.dashbot.imports.curl;

import dev.dashbot.base.Percent;
import dev.dashbot.imports.curl.shell.Word;
import dev.dashbot.workspace.Auth;
import java.util.Optional;

/** Chooses a request's auth from {@code -u}, {@code --oauth2-bearer} and the URL. */
final class Credentials {
    private Credentials() {}

    static Auth of(Transfer transfer, Url url, Context context) {
        Optional<Word> token = transfer.last("oauth2-bearer");
        if (token.isPresent()) {
            return new Auth.Bearer(context.text(token.get()));
        }
        // Basic in their place would send the password itself, which those schemes never do.
        if (transfer.has("aws-sigv4", "negotiate", "ntlm", "ntlm-wb")) {
            return Auth.none();
        }
        return transfer.last("user")
                .map(user -> fromOption(user, context))
                .or(() -> Optional.ofNullable(url.userInfo())
                        .map(userInfo -> split(userInfo).mapTexts(Percent::decode)))
                .map(auth -> withScheme(auth, transfer, context))
                .orElse(Auth.none());
    }

    private static Auth fromOption(Word user, Context context) {
        String text = context.text(user.withText(context.revealing(':', user)));
        if (!text.contains(":")) {
            context.warn(
                    user,
                    "--user has no password after a colon, so curl would ask for one. Fill in the request's auth.");
        }
        return split(text);
    }

    private static Auth split(String credentials) {
        String[] parts = credentials.split(":", 2);
        return new Auth.Basic(parts[0], parts.length == 2 ? parts[1] : "");
    }

    private static Auth withScheme(Auth auth, Transfer transfer, Context context) {
        if (transfer.has("digest") && auth instanceof Auth.Basic basic) {
            return Auth.Digest.of(basic.username(), basic.password());
        } else if (transfer.has("anyauth")) {
            context.paste()
                    .warn(
                            context.command().offset(),
                            "--anyauth lets the server choose a scheme. The request uses Basic; change that if it needs Digest.");
        }
        return auth;
    }
}
