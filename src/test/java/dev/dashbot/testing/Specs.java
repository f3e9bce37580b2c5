package dev.dashbot.testing;

/** Small OpenAPI documents. */
public final class Specs {
    private Specs() {}

    /** The API "Shop", with bearer auth. Each path is YAML on one line, such as <code>/a: {get: {}}</code>. */
    public static String shop(String server, String... paths) {
        return """
                openapi: 3.0.3
                info: {title: Shop, version: '1'}
                servers: [{url: '%s'}]
                security: [{token: []}]
                components: {securitySchemes: {token: {type: http, scheme: bearer}}}
                paths:
                  %s
                """.formatted(server, String.join("\n  ", paths));
    }
}
