package dev.dashbot.codegen.writer;

import static java.util.stream.Collectors.joining;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import java.util.ArrayList;
import java.util.List;

/** Node.js with axios. */
public final class NodeAxios extends JavaScriptWriter {
    @Override
    String usage() {
        return "Needs Node.js 18 or newer and axios: npm install axios && node request.mjs";
    }

    @Override
    String main(Call call) {
        Lines out = send(call, "");
        out.add("console.log(response.status);\nconsole.log(response.data);");
        use("axios from 'axios'");
        return blocks(imports("import §;"), helpers("\n\n"), out);
    }

    @Override
    String tokenFunction(Call call) {
        return Lines.fill("""
            async function fetchToken() {
            §
              const { access_token: token } = response.status < 300 ? JSON.parse(response.data) : {};
              if (!token) throw new Error(`The token URL answered ${response.status} with no access token.`);
              return token;
            }""", send(call, "  "));
    }

    private Lines send(Call original, String indent) {
        Call call = original.leavingFormToLibrary();
        Lines out = new Lines(indent);
        addForm(call, out);
        out.add(
                "const response = await axios({\n  method: §,\n  url: §,",
                literal(call.method()),
                text(parsedUrl(call)));
        out.list("  headers: {", "    §,", "  },", headers(call).stream());
        // A Buffer goes as it is, where a text would be trimmed or quoted as JSON.
        if (call.isForm()) {
            out.add("  data: form,");
        } else if (call.body().size() == 1) {
            out.add("  data: §,", bytes(call.body().get(0)));
        } else {
            out.list(
                    "  data: Buffer.concat([",
                    "    §,",
                    "  ]),",
                    call.body().stream().map(this::bytes));
        }
        out.addIf(!call.settings().followRedirects(), "  maxRedirects: 0,");
        if (!call.settings().verifyTls()) {
            out.add(using("https from 'node:https'", "  httpsAgent: new https.Agent({ rejectUnauthorized: false }),"));
        }
        out.addIf(call.hasTimeout(), "  timeout: §,", call.timeoutMs());
        out.add("  responseType: 'text',\n  validateStatus: () => true,\n});");
        return out;
    }

    private List<String> headers(Call call) {
        List<String> entries = new ArrayList<>();
        for (List<Call.Header> same : call.headersByName()) {
            String values =
                    same.stream().map(header -> headerValue(header.value())).collect(joining(", "));
            entries.add(literal(same.get(0).name()) + ": " + (same.size() == 1 ? values : "[" + values + "]"));
        }
        if (call.expectsBody()
                && !call.isForm()
                && call.header(Call.CONTENT_TYPE).isEmpty()) {
            entries.add("'Content-Type': false");
        }
        return entries;
    }

    private String bytes(Chunk chunk) {
        return chunk(chunk, value -> "Buffer.from(" + text(value) + ")", this::read);
    }
}
