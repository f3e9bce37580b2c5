package dev.dashbot.doc;

import static java.util.Objects.requireNonNull;

import dev.dashbot.base.Percent;
import dev.dashbot.contract.Contract;
import dev.dashbot.diagnose.Health;
import dev.dashbot.send.SendRecord;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one request is documented from. Nothing in it is masked.
 *
 * @param request with its effective auth
 * @param sends newest first
 */
record Material(
        Request request, Variables variables, List<SendRecord> sends, Optional<Contract> contract, Quoter quoter) {
    /** The latest send that the API accepted. A 304 shows nothing of the answer. */
    Optional<SendRecord> latestSuccess() {
        return sends.stream()
                .filter(send -> new Health(send.exchange()).isAccepted())
                .filter(send -> requireNonNull(send.exchange().response()).status() < 300)
                .findFirst();
    }

    /** A text of the operation in its spec, such as its summary; empty if there is none. */
    String specText(String key) {
        return contract.map(
                        found -> found.document().text(found.operation().node().path(key)))
                .orElse("");
    }

    /** The parameters of its URL, then its rows. */
    List<Row> query() {
        String[] parts = request.url().split("#", 2)[0].split("\\?", 2);
        Stream<Row> inUrl = Stream.of(parts.length < 2 ? new String[0] : parts[1].split("&"))
                .map(pair -> pair.split("=", 2))
                .map(pair -> Row.of(Percent.decode(pair[0]), pair.length < 2 ? "" : Percent.decode(pair[1])));
        return Stream.concat(inUrl, request.params().stream()).toList();
    }

    /** Its URL without the query, masked. */
    String address() {
        return quoter.masker().mask(request.url()).split("[?#]", 2)[0];
    }
}
