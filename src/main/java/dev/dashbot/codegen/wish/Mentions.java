package dev.dashbot.codegen.wish;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the languages that a message names, in the ways people name them. */
final class Mentions {
    /** A way to name a language. It doesn't count beside one of {@code yieldsTo}: "PHP with curl" is PHP alone. */
    private record Alias(String id, Pattern pattern, Set<String> yieldsTo) {}

    /** A word that is also plain English names a language only alone, beside "code" or the like, or after a preposition. */
    private static final String AS_LANGUAGE =
            "(?:(?<=^|\\b(?:in|into|as|using|with|from|for|and|or|about) )%1$s(?= ?(?:$|[,.?!;:(])| (?:please|instead|too|now|and|or|with|using|without|that|for|but)\\b)"
                    + "|(?<=\\b(?:it|this|that|request|curl|convert|translate|port) to |\\b(?:generate|write|use) |, )%1$s(?= ?(?:$|[,.?!])| (?:please|and|or|with|using)\\b)"
                    + "|%1$s(?= (?:code|snippet|program|client|version|sample|example|script|equivalent|language|function)\\b))";

    private static final List<Alias> ALIASES = List.of(
            alias("python-requests", "python ?3?|py|requests (?:library|module)"),
            alias("node-axios", "(?:node-)?axios"),
            alias(
                    "javascript-fetch",
                    "fetch api|(?:node|node\\.?js|js|javascript)[ (-]+(?:with |using )?fetch|fetch\\(\\)|"
                            + word("fetch")),
            alias("node-axios", "node\\.?js|node js|" + word("node"), "javascript-fetch"),
            alias("javascript-fetch", "java ?script|js|ecmascript|deno", "node-axios"),
            alias("kotlin", "kotlin"),
            alias("java-okhttp", "ok ?http3?|android", "kotlin"),
            alias("java-httpclient", "java(?! ?script)", "java-okhttp"),
            alias("go", "golang|" + word("go")),
            alias("ruby", "ruby"),
            alias("php", "php"),
            alias("csharp", "c#|c[ -]?sharp|\\.net|dotnet"),
            alias("rust", "rust|reqwest"),
            alias("swift", "swift|urlsession"),
            alias("dart", "dart|flutter"),
            alias("c", "(?<!objective[ -])" + word("c")),
            alias("c", "libcurl", "php"),
            alias("julia", "julia"),
            alias("powershell", "power ?shell|pwsh|invoke-(?:webrequest|restmethod)"),
            alias("httpie", "httpie"),
            alias(
                    "curl",
                    "(?<!(?:php|c|with|using) )curl|(?<=with |using )curl(?<!(?:php|c) (?:code )?(?:with|using) curl)"),
            alias("curl", "bash|zsh|shell|sh|terminal|command[ -]line", "httpie", "powershell"));

    private static final Pattern OTHER = bounded(
            "elixir|erlang|haskell|scala|clojure|perl|lua|ocaml|groovy|zig|nim|matlab|fortran|cobol|delphi|pascal"
                    + "|objective[ -]?c|c\\+\\+|cpp|f#|vb\\.net|vba|visual basic|typescript|ts|lisp|racket|tcl|apex|abap|gleam|wget"
                    + "|httpx|aiohttp|urllib3?|http\\.client|jquery|xhr|xmlhttprequest|superagent|undici|retrofit|unirest|webclient|resttemplate"
                    + "|ktor|guzzle|faraday|httparty|restsharp|alamofire|dio|resty|ureq|" + word("(?:r|crystal|elm)"));

    /** What is converted, and not what it is converted to. */
    private static final Pattern SOURCE = Pattern.compile(
            "\\b(?:instead of|rather than|not(?: in)?) \\S+|\\b(?:this|the|my|from) curl(?: command| request)?(?= (?:to|into|in|as)\\b)|(?<=convert |^)curl(?= to )");

    private Mentions() {}

    /** The text in lower case and on one line, without what it says not to use. */
    static String normalise(String text) {
        String plain =
                text.toLowerCase(Locale.ROOT).replaceAll("[\\s`*\"]+", " ").strip();
        return SOURCE.matcher(plain).replaceAll("this");
    }

    /** The ids of the languages with a generator, in the order of mention. */
    static List<String> languages(String text) {
        Map<Integer, String> byPosition = new TreeMap<>();
        for (Alias alias : ALIASES) {
            Matcher found = alias.pattern().matcher(text);
            if (found.find() && Collections.disjoint(alias.yieldsTo(), byPosition.values())) {
                byPosition.putIfAbsent(found.start(), alias.id());
            }
        }
        return byPosition.values().stream().distinct().toList();
    }

    /** A language or library that has no generator. */
    static Optional<String> other(String text) {
        return OTHER.matcher(text).results().map(MatchResult::group).findFirst();
    }

    /** The text without the names of languages. */
    static String without(String text) {
        String rest = OTHER.matcher(text).replaceAll("");
        for (Alias alias : ALIASES) {
            rest = alias.pattern().matcher(rest).replaceAll("");
        }
        return rest;
    }

    private static String word(String word) {
        return AS_LANGUAGE.formatted(word);
    }

    private static Alias alias(String id, String names, String... yieldsTo) {
        return new Alias(id, bounded(names), Set.of(yieldsTo));
    }

    /** Not within a word, a path or a file's name. */
    private static Pattern bounded(String names) {
        return Pattern.compile("(?<![\\w./])(?:" + names + ")(?![\\w#+]|\\.\\w)");
    }
}
