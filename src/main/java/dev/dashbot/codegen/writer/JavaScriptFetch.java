package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import java.util.List;
import java.util.Set;

/** JavaScript with fetch. */
public final class JavaScriptFetch extends JavaScriptWriter {
    private static final List<String> FORBIDDEN_HEADERS =
            List.of("Host", "Connection", "Keep-Alive", "Upgrade", "Expect");

    @Override
    String usage() {
        return "Needs Node.js 18 or newer, and no package: node request.mjs";
    }

    @Override
    String main(Call call) {
        Lines out = send(call, "");
        out.add("console.log(response.status);\nconsole.log(await response.text());");
        String unchecked = call.settings().verifyTls() ? "" : "process.env.NODE_TLS_REJECT_UNAUTHORIZED = '0';";
        return blocks(imports("import §;"), unchecked, helpers("\n\n"), out);
    }

    @Override
    String tokenFunction(Call call) {
        return Lines.fill("""
            async function fetchToken() {
            §
              const { access_token: token } = response.ok ? await response.json() : {};
              if (!token) throw new Error(`The token URL answered ${response.status} with no access token.`);
              return token;
            }""", send(call, "  "));
    }

    private Lines send(Call original, String indent) {
        Call call = allowed(withoutBodyOnGet(original.leavingFormToLibrary()));
        Lines out = new Lines(indent);
        addForm(call, out);
        out.add("const response = await fetch(§, {", text(parsedUrl(call)));
        out.add("  method: §,", literal(call.method()));
        out.list(
                "  headers: {",
                "    §,",
                "  },",
                mergedHeaders(call).stream()
                        .map(header -> literal(header.name()) + ": " + headerValue(header.value())));
        if (call.isForm()) {
            out.add("  body: form,");
        } else if (call.text().isPresent() && !call.isUntyped()) {
            out.add("  body: §,", text(call.text().get()));
        } else {
            out.list(
                    "  body: new Blob([",
                    "    §,",
                    "  ]),",
                    call.body().stream().map(chunk -> chunk(chunk, this::text, this::read)));
        }
        out.addIf(!call.settings().followRedirects(), "  redirect: 'manual',");
        out.addIf(call.hasTimeout(), "  signal: AbortSignal.timeout(§),", call.timeoutMs());
        out.add("});");
        return out;
    }

    private Call allowed(Call call) {
        if (Set.of("CONNECT", "TRACE", "TRACK").contains(call.method())) {
            note("fetch refuses the method " + call.method() + ". The code for axios or cURL sends it.");
        }
        Call allowed = call;
        for (String name : FORBIDDEN_HEADERS) {
            if (call.header(name).isPresent()) {
                note("fetch does not let a program set the header " + name + ", so it is left out.");
                allowed = allowed.withoutHeader(name);
            }
        }
        return allowed;
    }
}
