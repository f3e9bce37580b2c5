package dev.dashbot.secret;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;

/** Finds credentials that their own shape gives away, or the words just before them. */
final class TellingShapes {
    /** In each, the first group is the credential. */
    private static final List<GuidedPattern> PLAIN = List.of(
            new GuidedPattern("ey", "(eyJ(?<![\\w-]...)[\\w-]{8,}+\\.[\\w-]{2,}+\\.[\\w-]*+)"),
            new GuidedPattern(
                    "--",
                    "(-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:[^-\"']|-(?!----))*+(?:-----END [A-Z ]{0,40}-----)?)"),
            new GuidedPattern(
                    "ba", "Basic ((?=[A-Za-z+/]{0,64}\\d|[A-Za-z\\d+/]{0,400}=)[A-Za-z\\d+/]{12,}+={0,2}+)(?!\\w)"),
            new GuidedPattern("au", "auth ?= ?\\(\\s*+[\"'][^\"']{0,256}+[\"']\\s*+,\\s*+[\"']([^\"']{1,256}+)"),
            new GuidedPattern("--", "--(?:password|secret|token|api-key) [\"']?([^\\s\"'-][^\\s\"']*+)"),
            new GuidedPattern(
                    "ea", "earer (?<=[Bb]earer ) *+((?=[A-Za-z._~+/-]{0,64}\\d|[\\w.~+/-]{20})[\\w.~+/-]{8,}+=*+)"),
            new GuidedPattern(
                    "-*",
                    "-(?<!\\S-)(?:[a-zA-Z]{0,6}u|-user|-proxy-user)[ =]?\\^?(?:'[^:'\\n]{0,256}+:([^'\\n]++)|\"[^:\"\\n]{0,256}+:([^\"^\\n]++)|[^\\s:\"']{0,256}+:(\\S++))"),
            new GuidedPattern(
                    "sk rk gh gi gl xo ai wh np hf sh ak as",
                    "(?<![\\w-])((?:sk-|[sr]k_(?:live|test)_|gh[pousr]_|github_pat_|glpat-|xox[abprs]-|AIza|whsec_|npm_|hf_|shpat_)[\\w-]{16,}+|(?:AKIA|ASIA)[A-Z0-9]{16}\\b)"),
            new GuidedPattern(
                    "pa se to ap my th ac ke",
                    "(?i)(?:password|passphrase|secret|token|(?:api|my|the|access) ?key) (?:(?:is|was|to|=) )?+[\"'`]?((?=[^\\s\"'`]{0,64}[\\d!@#$%])[^\\s\"'`{]{7,}[^\\s\"'`.,?])"));

    /** A URL's password, or its user name where that stands alone and so is the key. */
    private static final GuidedPattern USER_INFO =
            new GuidedPattern(":/", "://(?:([^\\s/:@\"'?#]{1,256}+):?@|[^\\s/:@\"'?#]{0,256}+:([^\\s/\"'?#]{1,256})@)");

    private TellingShapes() {}

    static List<Span> find(String text) {
        List<Span> spans = new ArrayList<>();
        GuidedPattern.Coded coded = new GuidedPattern.Coded(text);
        PLAIN.forEach(shape -> shape.results(coded).forEach(found -> spans.add(span(found, Escaping.NONE))));
        USER_INFO.results(coded).stream()
                .filter(found -> found.group(1) == null || CredentialNames.looksGenerated(found.group(1)))
                .forEach(found -> spans.add(span(found, Escaping.PERCENT)));
        return spans;
    }

    private static Span span(MatchResult found, Escaping escaping) {
        int group = IntStream.rangeClosed(1, found.groupCount())
                .filter(index -> found.start(index) >= 0)
                .findFirst()
                .orElseThrow();
        return new Span(found.start(group), found.end(group), escaping.decode(found.group(group)), true);
    }
}
