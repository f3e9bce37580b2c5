package dev.dashbot.sample;

import dev.dashbot.base.Json;
import dev.dashbot.base.Resources;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Source;
import dev.dashbot.imports.openapi.OpenApiImporter;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Variable;
import java.util.List;

/** The sample as an import, so that it finds free names for its variables and keeps edits as any spec does. */
final class Contents {
    static final String URL_VARIABLE = "bookshopUrl";

    /** The port in the spec's own server, which names the spec wherever it is served. */
    static final int USUAL_PORT = 7879;

    static final String SPEC_ID =
            Spec.of("Sample bookshop", "", Listener.urlOf(USUAL_PORT), "").id();

    private Contents() {}

    static Imported at(String url) {
        Imported described = new OpenApiImporter().read(Source.pasted(Resources.text("sample/openapi.json")));
        String requests = Resources.text("sample/requests.json").replace("SPEC_ID", SPEC_ID);
        return new Imported(
                "sample",
                described.overview(),
                List.of(Json.read(requests, Request[].class)),
                List.of(Variable.of(URL_VARIABLE, url), new Variable("bookshopToken", "", true, true)),
                List.of(),
                described.attachments(),
                List.of(),
                described.spec());
    }
}
