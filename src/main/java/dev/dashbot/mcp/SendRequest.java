package dev.dashbot.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Problem;
import dev.dashbot.send.Restriction;
import dev.dashbot.send.SendRecord;
import dev.dashbot.send.SendService;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;

record SendRequest(SendService sends, Desk desk, Drafts drafts, boolean allowsUnsafe) implements Tool {
    @Override
    public Definition definition() {
        String methods = allowsUnsafe
                ? "Any method is allowed, so this can change or delete real data."
                : "Only GET, HEAD and OPTIONS are allowed, since the server was started without "
                        + AgentServer.UNSAFE_FLAG + ".";
        return new Definition(
                "send_request",
                "Send a request",
                "Sends a request, runs its scripts and tests, and gives the response. A saved one goes as it is, with the user's credentials and active environment, and into its history. A draft goes with its import's variables alone. "
                        + methods,
                allowsUnsafe ? Definition.Effect.SENDS_ANYTHING : Definition.Effect.SENDS_SAFELY,
                List.of(
                        Parameter.request(),
                        Parameter.pairs(
                                "variables",
                                "Drafts only: values for {{variables}}, which stay for all drafts of that import."),
                        Parameter.pairs(
                                "params",
                                "Drafts only: values for path and query parameters, which stay in the draft.")));
    }

    @Override
    public Result call(Call call) {
        Subject before = desk.find(call.text("request"));
        Request request = before.request();
        if (!before.isDraft()
                && !(call.pairs("variables").isEmpty() && call.pairs("params").isEmpty())) {
            throw Problem.invalid(
                    "invalid_argument",
                    "A saved request carries the user's credentials, so it is sent only as saved. Leave \"variables\" and \"params\" out, or ask for the change with propose_actions.");
        }
        MethodGuard guard = new MethodGuard();
        if (!allowsUnsafe) {
            guard.checkSaved(request);
        }
        Restriction restriction = allowsUnsafe ? Restriction.NONE : guard;
        if (before.isDraft()) {
            SendRecord send = drafts.send(
                    withParams(request, call.pairs("params")),
                    call.pairs("variables"),
                    restriction,
                    call.cancellation());
            return result(send, desk.find(request.id()), guard);
        }
        Exchange exchange = sends.send(request.id(), restriction, call.cancellation());
        // Read anew, since the send may have brought a token.
        Subject after = desk.find(request.id());
        return result(desk.exchange(after, exchange.id()), after, guard);
    }

    private static Result result(SendRecord send, Subject subject, MethodGuard guard) {
        ObjectNode view = ExchangeView.of(send, subject);
        guard.refusal().ifPresent(refusal -> view.put("refused", refusal));
        Result result = Result.of(view, subject.masker());
        Exchange.Failure error = send.exchange().error();
        boolean hasFailed = error != null && error.code() != Exchange.Code.SKIPPED;
        return guard.refusal().isPresent() || hasFailed ? result.asError() : result;
    }

    private static Request withParams(Request request, List<Row> params) {
        List<Row> path = new ArrayList<>(request.pathParams());
        List<Row> query = new ArrayList<>(request.params());
        for (Row param : params) {
            List<Row> rows = request.url().contains("{" + param.name() + "}") ? path : query;
            rows.removeIf(row -> row.name().equals(param.name()));
            rows.add(param);
        }
        return request.toBuilder().pathParams(path).params(query).build();
    }
}
