package dev.dashbot.send;

import dev.dashbot.base.AllowedHosts;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Exchange;

/** Ends a send. It becomes the exchange's error, so its message names the cause and the remedy. */
final class SendFailure extends Exception {
    private static final long serialVersionUID = 1L;

    private final Exchange.Code code;

    SendFailure(Exchange.Code code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    static SendFailure of(Problem problem) {
        Exchange.Code code = switch (problem.code()) {
            case Restriction.REFUSED -> Exchange.Code.CANCELLED;
            case AllowedHosts.REFUSED -> Exchange.Code.HOST_NOT_ALLOWED;
            case "busy" -> Exchange.Code.TIMEOUT;
            case "auth" -> Exchange.Code.AUTH;
            case "unresolved_variable", "variable_cycle" -> Exchange.Code.UNRESOLVED_VARIABLE;
            default -> Exchange.Code.INVALID_REQUEST;
        };
        return new SendFailure(code, problem.detail());
    }

    Exchange.Failure toFailure() {
        return new Exchange.Failure(code, String.valueOf(getMessage()));
    }
}
