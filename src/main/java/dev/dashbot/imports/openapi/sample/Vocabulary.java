package dev.dashbot.imports.openapi.sample;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plausible values by format and by name. Hosts, addresses and phone numbers are those set aside for examples. */
final class Vocabulary {
    static final String ANY_TEXT = "example";

    private static final List<String> DATE_TIME = List.of(
            "2025-01-15T09:30:00Z",
            "2025-01-15T09:30:00.000Z",
            "2025-01-15T09:30:00+00:00",
            "2025-01-15T09:30:00.000+00:00",
            "2025-01-15T09:30:00",
            "2025-01-15T09:30:00.000",
            "2025-01-15 09:30:00");
    private static final List<String> DATE = List.of("2025-01-15");
    private static final List<String> EMAIL = List.of("user@example.com", "a@example.com", "a@b.test");
    private static final List<String> URL =
            List.of("https://example.com", "https://example.com/example", "http://example.com");
    private static final List<String> IDENTIFIER = List.of("123e4567-e89b-42d3-a456-426614174000");
    private static final List<String> HOST = List.of("example.com");
    private static final List<String> IPV4 = List.of("192.0.2.1");
    private static final List<String> PHONE = List.of("+12025550100", "2025550100");

    private static final Pattern WORD_BREAK =
            Pattern.compile("[^a-zA-Z\\d]+|(?<=[a-z])(?=[A-Z\\d])|(?<=[A-Z])(?=[A-Z][a-z]{2})");

    private Vocabulary() {}

    static List<String> ofFormat(String format) {
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "date-time", "datetime", "timestamp", "google-datetime" -> DATE_TIME;
            case "date" -> DATE;
            case "time" -> List.of("09:30:00Z", "09:30:00", "09:30");
            case "duration" -> List.of("PT1H");
            case "google-duration" -> List.of("60s");
            case "email", "idn-email" -> EMAIL;
            case "uri", "url", "iri", "uri-reference", "iri-reference", "uri-template" -> URL;
            case "uuid", "guid" -> IDENTIFIER;
            case "hostname", "idn-hostname" -> HOST;
            case "ipv4", "ip" -> IPV4;
            case "ipv6" -> List.of("2001:db8::1");
            case "byte", "base64", "base64url" -> List.of("ZXhhbXBsZQ==");
            case "json-pointer" -> List.of("/example");
            case "relative-json-pointer" -> List.of("0/example");
            case "regex" -> List.of("^example$");
            case "json" -> List.of("{}");
            case "phone" -> PHONE;
            case "int32", "int64", "uint32", "uint64", "integer", "number" -> List.of("1");
            case "decimal", "double", "float" -> List.of("1.5");
            default -> List.of();
        };
    }

    /** By the name's last two words, or else its last: "billingCountryCode" is a country, "emailSubject" no address. */
    static List<String> ofName(String name) {
        return endings(name)
                .map(Vocabulary::ofEnding)
                .filter(texts -> !texts.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Values that patterns often describe, where spelling one out would give a 13th month. */
    static Stream<String> oftenPatterned() {
        return Stream.of(List.of("1"), DATE, DATE_TIME, ofFormat("time"), IDENTIFIER, HOST, EMAIL, URL, IPV4, PHONE)
                .flatMap(List::stream);
    }

    static BigDecimal number(String name) {
        return new BigDecimal(endings(name)
                .flatMap(ending -> numberOfEnding(ending).stream())
                .findFirst()
                .orElse("1"));
    }

    private static List<String> ofEnding(String ending) {
        return switch (ending) {
            case "email", "emails", "mail", "emailaddress", "emailaddresses" -> EMAIL;
            case "url", "urls", "uri", "uris", "href", "link", "website", "homepage", "endpoint" -> URL;
            case "uuid", "uuids", "guid", "idempotencykey", "requestid", "correlationid" -> IDENTIFIER;
            case "at", "datetime", "timestamp", "time", "since", "until" -> DATE_TIME;
            case "date", "birthday", "ofbirth", "dob" -> DATE;
            case "host", "hostname", "domain", "domains", "domainname" -> HOST;
            case "ip", "ips", "ipaddress" -> IPV4;
            case "cidr" -> List.of("192.0.2.0/24");
            case "phone", "telephone", "mobile", "fax", "phonenumber", "mobilenumber" -> PHONE;
            case "currency", "currencycode" -> List.of("USD");
            case "country", "countrycode", "countries" -> List.of("US", "USA");
            case "language", "lang", "languagecode" -> List.of("en", "en-US", "eng");
            case "locale" -> List.of("en-US", "en_US", "en");
            case "timezone", "tz" -> List.of("UTC", "Etc/UTC");
            case "zip", "zipcode", "postcode", "postalcode" -> List.of("12345");
            case "city" -> List.of("Example City");
            case "street", "streetaddress", "line1" -> List.of("1 Example Street");
            case "color", "colour" -> List.of("#336699", "336699");
            case "version" -> List.of("1.0.0", "1");
            case "mimetype", "contenttype", "mediatype" -> List.of("application/json");
            case "filename" -> List.of("example.txt");
            case "password" -> List.of("Example-passw0rd");
            case "username", "login" -> List.of("user");
            case "title", "subject" -> List.of("Example title");
            case "description", "summary", "comment", "message", "note", "notes", "text" -> List.of("Example text");
            case "id", "ids", "number" -> List.of("1");
            default -> numberOfEnding(ending).stream().toList();
        };
    }

    private static Optional<String> numberOfEnding(String ending) {
        return Optional.ofNullable(
                switch (ending) {
                    case "limit", "perpage", "pagesize", "maxresults", "amount" -> "10";
                    case "offset", "skip" -> "0";
                    case "price", "cost" -> "9.99";
                    case "year" -> "2025";
                    case "age", "timeout" -> "30";
                    case "port" -> "8080";
                    case "latitude", "lat" -> "51.48";
                    case "longitude", "lon", "lng" -> "-0.12";
                    case "width", "height" -> "100";
                    case "timestamp", "at" -> "1736933400";
                    default -> null;
                });
    }

    private static Stream<String> endings(String name) {
        List<String> words = WORD_BREAK
                .splitAsStream(name)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        return IntStream.of(2, 1)
                .filter(count -> count <= words.size())
                .mapToObj(count -> String.join("", words.subList(words.size() - count, words.size())));
    }
}
