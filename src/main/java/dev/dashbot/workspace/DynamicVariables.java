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
import org.jspecify.annotations.Nullable;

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

    private DynamicVariables() {}

    public static boolean exists(String name) {
        return generate(name).isPresent();
    }

    static Optional<String> generate(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "$uuid", "$guid", "$randomUUID" -> UUID.randomUUID().toString();
                    case "$timestamp" -> Long.toString(Instant.now().getEpochSecond());
                    case "$isoTimestamp" -> ISO.format(Instant.now());
                    default -> name.startsWith("$random") ? random(name.substring("$random".length())) : null;
                });
    }

    private static @Nullable String random(String kind) {
        return switch (kind) {
            case "Int" -> Integer.toString(between(0, 1000));
            case "Boolean" -> pick("true,false");
            case "AlphaNumeric" -> characters(ALPHANUMERIC, 1);
            case "Password" -> characters(ALPHANUMERIC + "ABCDEFGHIJKLMNOPQRSTUVWXYZ", 15);
            case "Color" -> pick("black,blue,cyan,gold,green,grey,orange,pink,purple,red,teal,white");
            case "HexColor" -> "#" + hex(6);
            case "Semver" -> repeated(3, ".", () -> digits(1));
            case "FirstName" -> pick(FIRST_NAMES);
            case "LastName" -> pick(LAST_NAMES);
            case "FullName" -> pick(FIRST_NAMES) + " " + pick(LAST_NAMES);
            case "NamePrefix" -> pick("Dr.,Miss,Mr.,Mrs.,Ms.");
            case "NameSuffix" -> pick("II,III,Jr.,PhD,Sr.");
            case "UserName" -> userName();
            case "Email", "ExampleEmail" -> userName() + "@example." + pick("com,net,org");
            case "PhoneNumber" -> phone();
            case "PhoneNumberExt" -> between(1, 99) + "-" + phone();
            case "JobTitle" -> pick("Chief,Junior,Lead,Senior") + " " + pick(JOBS);
            case "JobType" -> pick(JOBS);
            case "JobArea", "Department" -> pick("Books,Data,Games,Health,Marketing,Research,Sports,Tools");
            case "CompanyName" -> pick(LAST_NAMES) + " " + pick("Group,Inc,LLC,Ltd");
            case "City" -> pick("Austin,Berlin,Cairo,Lagos,Lima,Lisbon,Mumbai,Osaka,Oslo,Perth,Toronto");
            case "Country" -> pick("Brazil,Canada,Egypt,France,Germany,India,Japan,Kenya,Mexico,Norway");
            case "CountryCode" -> pick("BR,CA,DE,EG,FR,IN,JP,KE,MX,NO,US");
            case "Locale" -> pick("de,en,es,fr,hi,ja,pt");
            case "StreetName" -> street();
            case "StreetAddress" -> between(1, 9999) + " " + street();
            case "Latitude" -> between(-89, 89) + "." + digits(4);
            case "Longitude" -> between(-179, 179) + "." + digits(4);
            case "IP" -> pick("192.0.2.,198.51.100.,203.0.113.") + between(1, 254);
            case "IPV6" -> "2001:0db8:" + repeated(6, ":", () -> hex(4));
            case "MACAddress" -> "02:" + repeated(5, ":", () -> hex(2));
            case "Protocol" -> pick("http,https");
            case "DomainWord", "Word", "Noun" -> pick(NOUNS);
            case "DomainName" -> pick(NOUNS) + ".example.com";
            case "Url" -> "https://" + pick(NOUNS) + ".example.com";
            case "ImageUrl", "AvatarImage" -> "https://images.example.com/" + hex(8) + ".png";
            case "FileName" -> pick(NOUNS) + "_" + hex(4) + "." + pick("csv,json,pdf,png,txt");
            case "FileExt" -> pick("csv,json,pdf,png,txt");
            case "MimeType" -> pick("application/json,application/pdf,image/png,text/csv,text/plain");
            case "Price" -> between(1, 999) + "." + digits(2);
            case "CurrencyCode" -> pick("BRL,CAD,CHF,EUR,GBP,INR,JPY,USD");
            case "BankAccount" -> digits(8);
            case "CreditCardMask" -> digits(4);
            case "Product" -> pick(PRODUCTS);
            case "ProductName" ->
                pick("Handmade,Rustic,Sleek,Small") + " " + pick("Cotton,Steel,Wooden") + " " + pick(PRODUCTS);
            case "DateFuture" -> daysAway(365);
            case "DatePast" -> daysAway(-365);
            case "DateRecent" -> daysAway(-1);
            case "Weekday" -> pick("Monday,Tuesday,Wednesday,Thursday,Friday,Saturday,Sunday");
            case "Month" ->
                pick("January,February,March,April,May,June,July,August,September,October,November,December");
            case "Adjective", "ProductAdjective" -> pick(ADJECTIVES);
            case "Verb" -> pick("build,connect,copy,index,parse,send");
            case "Words", "Phrase", "CatchPhrase" -> pick(ADJECTIVES) + " " + repeated(2, " ", () -> pick(NOUNS));
            case "LoremWord" -> pick(LOREM);
            case "LoremWords" -> repeated(3, " ", () -> pick(LOREM));
            case "LoremSlug" -> repeated(3, "-", () -> pick(LOREM));
            case "LoremSentence" -> sentence();
            case "LoremSentences", "LoremParagraph", "LoremText" -> paragraph();
            case "LoremParagraphs" -> repeated(3, " ", DynamicVariables::paragraph);
            default -> null;
        };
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
