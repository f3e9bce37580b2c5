package dev.dashbot.send;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Network;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sends through the real sender, with the variables, attachments and proxy variables that a test puts here. */
final class Sends {
    final List<Variable> variables = new ArrayList<>();
    final Map<String, String> environment = new HashMap<>();
    final Cancellation cancellation = new Cancellation();
    private final Map<String, Attachment> attachments = new HashMap<>();

    static Request.Builder to(String url) {
        return Request.builder().url(url);
    }

    String attach(String name, byte[] bytes) {
        attachments.put(name, new Attachment(name, name, bytes));
        return name;
    }

    Sender.Result result(Request.Builder request) {
        return new Sender(Network.of(environment), id -> Optional.ofNullable(attachments.get(id)))
                .send(request.build(), Variables.of(variables), cancellation);
    }

    Exchange send(Request.Builder request) {
        return result(request).exchange();
    }
}
