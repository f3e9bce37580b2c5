package dev.dashbot.diagnose.credential;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The row that holds the credential is switched off. */
final class SwitchedOffCredential implements Rule {
    private static final String CODE = "credential_disabled";

    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        if (!Credentials.areRefused(inquiry)) {
            return;
        }
        Optional<Row> header = find(inquiry, setup.request().headers())
                .filter(row ->
                        !(row.isHeader(Setup.AUTHORIZATION) && setup.auth().usesAuthorization()));
        if (header.isPresent()) {
            inquiry.fix(
                    CODE,
                    message(inquiry, "header", header.get()),
                    setup.withHeader(header.get().name(), header.get().value()));
        } else {
            find(inquiry, setup.request().params())
                    .ifPresent(row -> inquiry.fix(
                            CODE, message(inquiry, "parameter", row), setup.withParameter(row.name(), row.value())));
        }
    }

    /** Beside another credential, a disabled one is an old alternative, unless the API asks for it by name. */
    private static Optional<Row> find(Inquiry inquiry, List<Row> rows) {
        boolean hasOther = Credentials.exist(inquiry.setup());
        return rows.stream()
                .filter(row -> !row.enabled()
                        && !row.value().isBlank()
                        && Row.header(rows, row.name()).isEmpty())
                .filter(row ->
                        CredentialNames.isCredential(row.name()) || row.name().matches("(?i)cookie|key|appid"))
                .filter(row ->
                        !hasOther || inquiry.reaction().says(Pattern.compile("(?i)" + Pattern.quote(row.name()))))
                .findFirst();
    }

    private static String message(Inquiry inquiry, String kind, Row row) {
        return "The %s %s is switched off, so its credential was not sent. Switch it on."
                .formatted(kind, inquiry.quote(row.name()));
    }
}
