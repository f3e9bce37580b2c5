package dev.dashbot.assistant.action;

import dev.dashbot.secret.ScriptText;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.ScriptRun;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads from a script's text whether it can take credentials elsewhere. Where the text doesn't tell, because the script
 * passes its API around or builds code, the caution says that.
 */
final class ScriptCautions {
    private static final String SENDS = "This script can send requests of its own, with any of your credentials.";
    private static final String REDIRECTS =
            "This script can change where the request, and any credentials in it, is sent.";
    private static final String SETS_ADDRESS =
            "This script sets a variable that may decide where requests, and any credentials in them, are sent.";
    private static final String UNCLEAR =
            "Dashbot can't tell from this script's text whether it sends requests or changes where they go.";

    /** A use of the API, such as {@code ad.request.url.set}. A key in an object is none. */
    private static final Pattern USE = Pattern.compile(
            "(?<![\\w$])(?<![^.]\\.)(?<![{,]\\s{0,40}(?=\\w++\\s*+:))(?:ad|pm|postman|request)(?![\\w$])(?:\\s*+\\??\\.\\s*+[\\w$]++){0,8}+");

    private static final Pattern INDIRECT = Pattern.compile(
            "\\b(?:eval|Function|globalThis|constructor(?!\\s*+\\([\\w\\s,]*+\\)\\s*+\\{)|__proto__)\\b|\\bthis\\b(?!\\.(?!ad\\b|pm\\b|postman\\b|request\\b))|\\\\u");
    private static final Pattern BUILDS_CODE = Pattern.compile("\\[\\s*+[\"'`]constructor|setTimeout\\(\\s*+[\"'`]");
    private static final String SCOPE = "(?:ad|pm)\\.(?:environment|variables|globals|collectionVariables)";
    private static final Pattern HANDED_ON = Pattern.compile("ad|pm|postman|(?:(?:ad|pm)\\.)?request|" + SCOPE);
    private static final Pattern SETS_VARIABLE = Pattern.compile(SCOPE + "\\.set\\b.*|postman\\.set\\w+Variable.*");
    private static final Pattern CHANGES_VARIABLE =
            Pattern.compile(SCOPE + "\\.(?:set|unset|clear)\\b|postman\\.(?:set|clear)\\w+Variable");
    private static final Pattern EDITS_URL = Pattern.compile(
            "(?:(?:ad|pm)\\.)?request\\.(?:update.*|url(?!\\.(?:get\\w*|toString|query|(?:add|remove)QueryParams)\\b).*)");
    private static final Pattern PLAIN_NAME = Pattern.compile("\\s*+\\(\\s*+([\"'`])([\\w .-]++)\\1\\s*+,");
    private static final Pattern ADDRESS_NAME = Pattern.compile("(?i)url|uri|host|server|domain|endpoint|origin");
    private static final Pattern ORIGIN = Pattern.compile("(?:[^/]*://)?[^/?#]*");

    private ScriptCautions() {}

    /** {@code urls} are those that a send of the request reaches, variables unfilled. */
    static List<String> about(ScriptRun.Field field, Draft draft, Stream<String> urls) {
        return about(field, field.of(draft.request()), draft, urls);
    }

    /** Nobody expects a test to change a variable, so any such change is worth a word. */
    static List<String> aboutTest(String test, Draft draft, Stream<String> urls) {
        List<String> cautions = new ArrayList<>(about(ScriptRun.Field.POST_RESPONSE, test, draft, urls));
        if (!cautions.contains(SETS_ADDRESS)
                && CHANGES_VARIABLE
                        .matcher(ScriptText.codeOf(test).replaceAll("[\\s?]", ""))
                        .find()) {
            cautions.add("This test also changes variables, on every send.");
        }
        return cautions.stream().distinct().toList();
    }

    private static List<String> about(ScriptRun.Field field, String script, Draft draft, Stream<String> urls) {
        String code = ScriptText.codeOf(script);
        List<String> addressNames = addressNames(urls, draft.variables().effective());
        List<String> cautions = new ArrayList<>();
        if (code.contains("sendRequest")) {
            cautions.add(SENDS);
        }
        boolean isUnclear =
                INDIRECT.matcher(code).find() || BUILDS_CODE.matcher(script).find();
        for (MatchResult use : USE.matcher(code).results().toList()) {
            String path = use.group().replaceAll("[\\s?]", "");
            isUnclear |= HANDED_ON.matcher(path).matches();
            if (field == ScriptRun.Field.PRE_REQUEST && EDITS_URL.matcher(path).matches()) {
                cautions.add(REDIRECTS);
            } else if (SETS_VARIABLE.matcher(path).matches()) {
                Matcher name = PLAIN_NAME.matcher(script).region(use.end(), script.length());
                if (!name.lookingAt()
                        || addressNames.contains(name.group(2))
                        || ADDRESS_NAME.matcher(name.group(2)).find()) {
                    cautions.add(SETS_ADDRESS);
                }
            }
        }
        return cautions.isEmpty() && isUnclear ? List.of(UNCLEAR) : cautions;
    }

    /** The variables that the URLs' origins are made of, and those that hold a URL. */
    private static List<String> addressNames(Stream<String> urls, Map<String, Variable> variables) {
        List<String> names = new ArrayList<>();
        urls.flatMap(url -> ORIGIN.matcher(url).results().limit(1))
                .forEach(origin -> names.addAll(Filler.namesIn(origin.group())));
        variables.values().stream()
                .filter(variable -> variable.value().contains("://"))
                .forEach(variable -> names.add(variable.name()));
        for (int index = 0; index < names.size(); index++) {
            Stream.ofNullable(variables.get(names.get(index)))
                    .flatMap(variable -> Filler.namesIn(variable.value()).stream())
                    .filter(name -> !names.contains(name))
                    .forEach(names::add);
        }
        return names;
    }
}
