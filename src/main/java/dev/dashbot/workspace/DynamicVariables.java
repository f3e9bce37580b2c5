package dev.dashbot.workspace;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The variables that have a new value each time, under Postman's names. Hosts, addresses and phone numbers come from
 * the ranges that are kept for examples, so that test data reaches nobody.
 */
public final class DynamicVariables {
    private static final String ALPHANUMERIC = "abcdefghijklmnopqrstuvwxyz0123456789";
    private static final DateTimeFormatter ISO = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private static final String FIRST_NAMES =
            "Ada,Amir,Bea,Carlos,Chen,Dana,Elif,Femi,Grace,Hugo,Ines,Jonas,Kira,Liam,Maya,Noor,Omar,Priya,Rosa,Yuki";
    private static final String LAST_NAMES =
            "Adams,Berg,Costa,Diaz,Evans,Fischer,Garcia,Haddad,Ito,Jones,Khan,Lopez,Meyer,Novak,Okafor,Patel,Rossi,Silva";
    private static final String NOUNS =
            "anchor,bridge,circuit,engine,garden,harbor,lantern,matrix,panel,river,signal,tower";
    private static final String ADJECTIVES = "bright,compact,digital,gentle,modern,neat,quiet,rapid,solid,wireless";
    private static final String LOREM =
            "lorem,ipsum,dolor,sit,amet,elit,sed,tempor,labore,magna,aliqua,enim,minim,veniam";
    private static final String PRODUCTS = "Bike,Chair,Clock,Gloves,Hat,Keyboard,Lamp,Shirt,Shoes,Table";
    private static final String JOBS = "Analyst,Architect,Consultant,Designer,Engineer,Manager,Planner";

    private record Kind(Supplier<String> generator, List<String> names) {}

    /** A name, and a value such as it gives. */
    public record Example(String name, String value) {}

    private static final List<Kind> KINDS = List.of(
            kind(() -> UUID.randomUUID().toString(), "$uuid", "$guid", "$randomUUID"),
            kind(() -> Long.toString(Instant.now().getEpochSecond()), "$timestamp"),
            kind(() -> ISO.format(Instant.now()), "$isoTimestamp"),
            kind(() -> Integer.toString(between(0, 1000)), "$randomInt"),
            kind(() -> pick("true,false"), "$randomBoolean"),
            kind(() -> characters(ALPHANUMERIC, 1), "$randomAlphaNumeric"),
            kind(() -> characters(ALPHANUMERIC + "ABCDEFGHIJKLMNOPQRSTUVWXYZ", 15), "$randomPassword"),
            kind(() -> pick("black,blue,cyan,gold,green,grey,orange,pink,purple,red,teal,white"), "$randomColor"),
            kind(() -> "#" + hex(6), "$randomHexColor"),
            kind(() -> repeated(3, ".", () -> digits(1)), "$randomSemver"),
            kind(() -> pick(FIRST_NAMES), "$randomFirstName"),
            kind(() -> pick(LAST_NAMES), "$randomLastName"),
            kind(() -> pick(FIRST_NAMES) + " " + pick(LAST_NAMES), "$randomFullName"),
            kind(() -> pick("Dr.,Miss,Mr.,Mrs.,Ms."), "$randomNamePrefix"),
            kind(() -> pick("II,III,Jr.,PhD,Sr."), "$randomNameSuffix"),
            kind(() -> userName(), "$randomUserName"),
            kind(() -> userName() + "@example." + pick("com,net,org"), "$randomEmail", "$randomExampleEmail"),
            kind(() -> phone(), "$randomPhoneNumber"),
            kind(() -> between(1, 99) + "-" + phone(), "$randomPhoneNumberExt"),
            kind(() -> pick("Chief,Junior,Lead,Senior") + " " + pick(JOBS), "$randomJobTitle"),
            kind(() -> pick(JOBS), "$randomJobType"),
            kind(
                    () -> pick("Books,Data,Games,Health,Marketing,Research,Sports,Tools"),
                    "$randomJobArea",
                    "$randomDepartment"),
            kind(() -> pick(LAST_NAMES) + " " + pick("Group,Inc,LLC,Ltd"), "$randomCompanyName"),
            kind(() -> pick("Austin,Berlin,Cairo,Lagos,Lima,Lisbon,Mumbai,Osaka,Oslo,Perth,Toronto"), "$randomCity"),
            kind(() -> pick("Brazil,Canada,Egypt,France,Germany,India,Japan,Kenya,Mexico,Norway"), "$randomCountry"),
            kind(() -> pick("BR,CA,DE,EG,FR,IN,JP,KE,MX,NO,US"), "$randomCountryCode"),
            kind(() -> pick("de,en,es,fr,hi,ja,pt"), "$randomLocale"),
            kind(() -> street(), "$randomStreetName"),
            kind(() -> between(1, 9999) + " " + street(), "$randomStreetAddress"),
            kind(() -> between(-89, 89) + "." + digits(4), "$randomLatitude"),
            kind(() -> between(-179, 179) + "." + digits(4), "$randomLongitude"),
            kind(() -> pick("192.0.2.,198.51.100.,203.0.113.") + between(1, 254), "$randomIP"),
            kind(() -> "2001:0db8:" + repeated(6, ":", () -> hex(4)), "$randomIPV6"),
            kind(() -> "02:" + repeated(5, ":", () -> hex(2)), "$randomMACAddress"),
            kind(() -> pick("http,https"), "$randomProtocol"),
            kind(() -> pick(NOUNS), "$randomDomainWord", "$randomWord", "$randomNoun"),
            kind(() -> pick(NOUNS) + ".example.com", "$randomDomainName"),
            kind(() -> "https://" + pick(NOUNS) + ".example.com", "$randomUrl"),
            kind(() -> "https://images.example.com/" + hex(8) + ".png", "$randomImageUrl", "$randomAvatarImage"),
            kind(() -> pick(NOUNS) + "_" + hex(4) + "." + pick("csv,json,pdf,png,txt"), "$randomFileName"),
            kind(() -> pick("csv,json,pdf,png,txt"), "$randomFileExt"),
            kind(() -> pick("application/json,application/pdf,image/png,text/csv,text/plain"), "$randomMimeType"),
            kind(() -> between(1, 999) + "." + digits(2), "$randomPrice"),
            kind(() -> pick("BRL,CAD,CHF,EUR,GBP,INR,JPY,USD"), "$randomCurrencyCode"),
            kind(() -> digits(8), "$randomBankAccount"),
            kind(() -> digits(4), "$randomCreditCardMask"),
            kind(() -> pick(PRODUCTS), "$randomProduct"),
            kind(
                    () -> pick("Handmade,Rustic,Sleek,Small") + " " + pick("Cotton,Steel,Wooden") + " "
                            + pick(PRODUCTS),
                    "$randomProductName"),
            kind(() -> daysAway(365), "$randomDateFuture"),
            kind(() -> daysAway(-365), "$randomDatePast"),
            kind(() -> daysAway(-1), "$randomDateRecent"),
            kind(() -> pick("Monday,Tuesday,Wednesday,Thursday,Friday,Saturday,Sunday"), "$randomWeekday"),
            kind(
                    () -> pick("January,February,March,April,May,June,July,August,September,October,November,December"),
                    "$randomMonth"),
            kind(() -> pick(ADJECTIVES), "$randomAdjective", "$randomProductAdjective"),
            kind(() -> pick("build,connect,copy,index,parse,send"), "$randomVerb"),
            kind(
                    () -> pick(ADJECTIVES) + " " + repeated(2, " ", () -> pick(NOUNS)),
                    "$randomWords",
                    "$randomPhrase",
                    "$randomCatchPhrase"),
            kind(() -> pick(LOREM), "$randomLoremWord"),
            kind(() -> repeated(3, " ", () -> pick(LOREM)), "$randomLoremWords"),
            kind(() -> repeated(3, "-", () -> pick(LOREM)), "$randomLoremSlug"),
            kind(() -> sentence(), "$randomLoremSentence"),
            kind(() -> paragraph(), "$randomLoremSentences", "$randomLoremParagraph", "$randomLoremText"),
            kind(() -> repeated(3, " ", DynamicVariables::paragraph), "$randomLoremParagraphs"));

    private DynamicVariables() {}

    public static boolean exists(String name) {
        return generate(name).isPresent();
    }

    /** One for each name, the most used first. */
    public static List<Example> examples() {
        return KINDS.stream()
                .flatMap(kind -> kind.names().stream()
                        .map(name -> new Example(name, kind.generator().get())))
                .toList();
    }

    static Optional<String> generate(String name) {
        return KINDS.stream()
                .filter(kind -> kind.names().contains(name))
                .findFirst()
                .map(kind -> kind.generator().get());
    }

    private static Kind kind(Supplier<String> generator, String... names) {
        return new Kind(generator, List.of(names));
    }

    /** Long enough not to repeat, since APIs want these to be unique. */
    private static String userName() {
        return (pick(FIRST_NAMES) + "." + pick(LAST_NAMES)).toLowerCase(Locale.ROOT) + digits(5);
    }

    private static String phone() {
        return between(201, 989) + "-555-01" + digits(2);
    }

    private static String street() {
        return pick(LAST_NAMES) + " " + pick("Avenue,Lane,Road,Street");
    }

    private static String sentence() {
        return "Lorem " + repeated(between(3, 8), " ", () -> pick(LOREM)) + ".";
    }

    private static String paragraph() {
        return repeated(between(3, 5), " ", DynamicVariables::sentence);
    }

    private static String daysAway(int mostDays) {
        long seconds = between(60, (int) Duration.ofDays(Math.abs(mostDays)).toSeconds());
        return ISO.format(Instant.now().plusSeconds(Integer.signum(mostDays) * seconds));
    }

    private static String digits(int count) {
        return characters("0123456789", count);
    }

    private static String hex(int count) {
        return characters("0123456789abcdef", count);
    }

    private static String characters(String alphabet, int count) {
        return repeated(count, "", () -> String.valueOf(alphabet.charAt(between(0, alphabet.length() - 1))));
    }

    private static String repeated(int count, String separator, Supplier<String> piece) {
        return Stream.generate(piece).limit(count).collect(Collectors.joining(separator));
    }

    private static String pick(String commaSeparated) {
        List<String> choices = List.of(commaSeparated.split(",", -1));
        return choices.get(between(0, choices.size() - 1));
    }

    private static int between(int least, int most) {
        return ThreadLocalRandom.current().nextInt(least, most + 1);
    }
}
