package dev.dashbot.assistant.action;

import dev.dashbot.http.HttpSyntax;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.function.Predicate;

/** {@code add_header}, {@code update_header}, {@code disable_header} and {@code delete_header}. Names match in any letter case. */
final class HeaderEdits {
    private HeaderEdits() {}

    /**
     * Replaces the value of an enabled header of that name, since a second Content-Type or Authorization is never what
     * was meant. A disabled row with another value is the user's alternative, and stays.
     */
    static Draft add(Proposal proposal, Draft draft) {
        return set(proposal, draft, row -> row.value().equals(proposal.text()));
    }

    static Draft update(Proposal proposal, Draft draft) {
        return set(proposal, draft, row -> true);
    }

    static Draft delete(Proposal proposal, Draft draft) {
        Request request = draft.request();
        return draft.with(
                request.toBuilder().headers(Rows.without(request.headers(), row -> row.isHeader(proposal.field()))));
    }

    static Draft disable(Proposal proposal, Draft draft) {
        Request request = draft.request();
        return draft.with(request.toBuilder()
                .headers(request.headers().stream()
                        .map(row -> row.isHeader(proposal.field()) ? new Row(row.name(), row.value(), false) : row)
                        .toList()));
    }

    private static Draft set(Proposal proposal, Draft draft, Predicate<Row> takesDisabled) {
        Request request = draft.request();
        String value = proposal.text();
        HttpSyntax.checkHeader(proposal.field(), value);
        Predicate<Row> named = row -> row.isHeader(proposal.field());
        Predicate<Row> enabled = named.and(Row::enabled);
        List<Predicate<Row>> tests =
                List.of(enabled.and(row -> row.value().equals(value)), enabled, named.and(takesDisabled));
        return draft.with(request.toBuilder().headers(Rows.set(request.headers(), proposal.field(), value, tests)));
    }
}
