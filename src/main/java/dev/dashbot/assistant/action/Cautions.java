package dev.dashbot.assistant.action;

import dev.dashbot.base.Json;
import dev.dashbot.http.Target;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the user should know before applying a model's action, beyond its diff. */
final class Cautions {
    /** A variable's name, a space and its value, where either tells of an address. */
    private static final Pattern ADDRESS = Pattern.compile("(?i)^\\S*(?:url|host|server|domain)| https?://");

    private Cautions() {}

    /** Judges the action alone and after the reply's earlier ones. {@code inherited} is the auth that the selected request's folders give. */
    static List<String> about(Proposal proposal, List<Plan.Step> steps, Auth inherited, boolean isFromModel) {
        if (proposal.action().equals(AddTest.ACTION)) {
            Draft draft = steps.get(0).before();
            return isFromModel
                    ? ScriptCautions.aboutTest(AddTest.source(proposal), draft, urls(draft.request(), inherited))
                    : List.of();
        }
        return steps.stream()
                .flatMap(step -> about(proposal, step, inherited).stream())
                .distinct()
                .toList();
    }

    private static List<String> about(Proposal proposal, Plan.Step step, Auth inherited) {
        List<String> cautions = new ArrayList<>();
        Request before = step.before().selected();
        if (before != null) {
            Request after = step.after().request();
            if (isAuthOverridden(after, inherited)
                    && (!isAuthOverridden(before, inherited) || !after.auth().equals(before.auth()))) {
                cautions.add(
                        "With this, the request has both auth and an Authorization header, and only the header is sent.");
            }
        }
        if (proposal.action().equals(SetScript.ACTION)) {
            cautions.addAll(ScriptCautions.about(
                    SetScript.field(proposal), step.after(), urls(step.after().request(), inherited)));
        }
        Set<String> others = originsReached(proposal, step.after(), inherited);
        others.removeAll(originsReached(proposal, step.before(), inherited));
        if (!others.isEmpty()) {
            cautions.add("This sends the request, and any credentials in it, to another origin: "
                    + String.join(", ", others) + ".");
        }
        return cautions;
    }

    private static boolean isAuthOverridden(Request request, Auth inherited) {
        return request.effectiveAuth(inherited).usesAuthorization()
                && Row.header(request.headers(), "Authorization").isPresent();
    }

    /** Of the selected request, of new ones that carry a credential, and of a base URL that other requests may use. */
    private static Set<String> originsReached(Proposal proposal, Draft draft, Auth inherited) {
        Filler filler = new Filler(draft.variables());
        Stream<Request> requests = Stream.concat(
                Stream.ofNullable(draft.selected()),
                draft.created().stream().filter(request -> carriesCredential(proposal, request, draft.variables())));
        Stream<String> baseUrl = Filler.namesIn("{{" + proposal.field() + "}}").stream()
                .filter(name -> proposal.action().equals("set_variable")
                        && ADDRESS.matcher(name + " " + filler.fillIfPossible("{{" + name + "}}"))
                                .find())
                .map(name -> "{{" + name + "}}");
        return Stream.concat(requests.flatMap(request -> urls(request, inherited)), baseUrl)
                .flatMap(url -> Target.tryParse(filler.fillIfPossible(url)).stream())
                .map(Target::origin)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static boolean carriesCredential(Proposal proposal, Request request, Variables variables) {
        Masker masker = new Secrets(variables).masker();
        Filler filler = new Filler(variables);
        return !proposal.credentials().isEmpty()
                || !request.auth().secrets().isEmpty()
                || Filler.namesIn(Json.write(request)).stream()
                        .map(name -> filler.fillIfPossible("{{" + name + "}}"))
                        .anyMatch(value -> !masker.mask(value).equals(value));
    }

    private static Stream<String> urls(Request request, Auth inherited) {
        return request.withEffectiveAuth(inherited).urls();
    }
}
