package dev.dashbot.imports.openapi.description;

/** What an import has to repair, guess or leave out. A wording takes the places, and then a cause if it has one. */
public enum Flaw {
    NEWER_VERSION("The spec is OpenAPI %s, and was read by the rules of 3.1. What is newer may be left out."),
    ODD_VERSION("The spec's version is not written as it should be, and was read as %s."),
    NO_TITLE("The spec has no title, and is called %s here."),
    UNREAD_FILE("References to %s were not followed: %s. What they describe is missing from the requests."),
    FILE_REPAIRED("In %s: %s"),
    DANGLING_REFERENCE("References that lead nowhere were read as empty: %s."),
    CIRCULAR_REFERENCE("References that only lead back to themselves were read as empty: %s."),
    WRONG_TYPE("Parts of the spec are not of the type that OpenAPI asks for, and were read as far as possible: %s."),
    NO_LEADING_SLASH("Paths that don't start with a slash were given one: %s."),
    PATH_FRAGMENT("A \"#\" and what follows it can't be sent, and was left out of the URL of %s."),
    UNDECLARED_PATH_PARAMETER("Path parameters that the spec doesn't declare were given a made-up value: %s."),
    UNUSED_PATH_PARAMETER("Path parameters that their path doesn't hold were left out: %s."),
    UNREADABLE_PARAMETER("Parameters with no name or no known location were left out of %s."),
    UNKNOWN_STYLE("Parameters with an unknown style were written in the default one: %s."),
    HEADER_NAME("Headers whose names can't be sent were switched off: %s."),
    BODY_AND_FORM("Form parameters beside a body were left out of %s."),
    PART_HEADERS("The headers of multipart parts are not carried over: %s."),
    INVALID_SAMPLE("No value was found that meets the schema for %s. Check these before sending."),
    INVALID_EXAMPLE("The spec's own example was used, though it doesn't meet its schema, for the body of %s."),
    NO_HOST("The spec names no host. Put one, such as https://api.example.com, in front of the value of %s."),
    NO_SCHEME("Servers with no http:// or https:// were given one: %s."),
    OTHER_PROTOCOL("Dashbot sends only http and https, which these servers don't use: %s."),
    SERVER_VARIABLE("The server's URL has parts with no default. Fill in %s."),
    FOREIGN_VARIABLE(
            "The spec's own text holds variables, which your environments fill on sending: %s. Check that this API may have their values."),
    UNKNOWN_SCHEME("Security schemes that the spec doesn't define in full were left out: %s. Set the auth yourself."),
    CLIENT_CERTIFICATE("Client certificates are not carried over: %s."),
    SHARED_AUTHORIZATION(
            "Only one scheme can fill the Authorization header, so these were left out beside another: %s."),
    OAUTH(
            "OpenID Connect, the implicit flow and flows without their URLs are not run. Get an access token, and put it in %s."),
    OAUTH_URL("The URLs of an OAuth 2 flow have parts that the spec doesn't give. Fill in %s."),
    CALLBACKS("Callbacks are requests that the API sends, and were left out of %s."),
    WEBHOOKS("Webhooks are requests that the API sends, and were left out: %s."),
    LINKS("Links from a response to other operations are not carried over: %s."),
    VENDOR_OPERATIONS("Operations under a vendor's extension were left out: %s.");

    private final String wording;

    Flaw(String wording) {
        this.wording = wording;
    }

    String word(String places, String cause) {
        return wording.formatted(places, cause);
    }
}
